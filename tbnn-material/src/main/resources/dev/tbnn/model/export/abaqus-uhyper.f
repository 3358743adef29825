!     UHYPER, for any element that takes *HYPERELASTIC. Abaqus itself
!     forms the stress, and deals with hybrid elements and plane stress.
!
!     PROPS(1)  how many state variables the job must have: 0 or 1
!     STATEV(1) if there is one: 1 outside the training region, else 0
      recursive subroutine uhyper(bi1, bi2, aj, u, ui1, ui2, ui3, temp,
     &  noel, cmname, incmpflag, numstatev, statev, numfieldv, fieldv,
     &  fieldvinc, numprops, props)
      implicit none
      character(len=80) cmname
      integer noel, incmpflag, numstatev, numfieldv, numprops
      double precision bi1, bi2, aj, u(2), ui1(3), ui2(6), ui3(6), temp
      double precision statev(*), fieldv(*), fieldvinc(*), props(*)
@POISSON@
      integer, external :: tbnn_named
      double precision j, g(3), h(3,3), t(3,3)
      integer m
      logical inside

      m = tbnn_named(cmname)
      if (numprops .ge. 1)
     &  call tbnn_require_states(cmname, props(1), numstatev)
      if (incmpflag .ne. 0 .and. poisson(m) .lt. @FOAM_BELOW@)
     &  call tbnn_stop(cmname, 'it is a foam: use TYPE=COMPRESSIBLE')
      j = merge(aj, 1d0, incmpflag .eq. 0)
      if (.not. (j .gt. 0d0 .and. min(bi1, bi2) .gt. 2.99d0))
     &  call tbnn_stop(cmname, 'the invariants are of no deformation')
!     The deviatoric energy is that of the same shape at J = 1.
      call tbnn_by_log_volume(m, bi1, bi2, 0d0, .false., u(2), g, h, t,
     &  inside)
      call tbnn_isochoric(m, bi1, bi2, j, u(1), ui1, ui2, ui3, inside)
      if (.not. abs(u(1)) + sum(abs(ui2)) + sum(abs(ui3)) .le. huge(j))
     &  call tbnn_stop(cmname, 'the energy overflows')
      if (numstatev .ge. 1) statev(1) = merge(0d0, 1d0, inside)
      end subroutine uhyper
