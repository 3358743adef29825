!     umat_user of CalculiX. The strain emec has tensor shear, stre is
!     the second Piola-Kirchhoff stress, and stiff is the upper half of
!     dS/dE by columns: of its symmetric part, if it is not symmetric.
!
!     A state variable, if there is one, is 1 outside the training
!     region, and else 0. At a state that it cannot evaluate, it sets
!     pnewdt and leaves every other output as it is.
      recursive subroutine umat_user(amat, iel, iint, kode, elconloc,
     &  emec, emec0, beta, xokl, voj, xkl, vj, ithermal, t1l, dtime,
     &  time, ttime, icmd, ielas, mi, nstate_, xstateini, xstate, stre,
     &  stiff, iorien, pgauss, orab, pnewdt, ipkon)
      implicit none
      character(len=80) amat
      integer iel, iint, kode, ithermal(*), icmd, ielas, mi(*), nstate_
      integer iorien, ipkon(*)
      double precision elconloc(*), emec(6), emec0(6), beta(6)
      double precision xokl(3,3), voj, xkl(3,3), vj, t1l, dtime, time
      double precision ttime, xstateini(nstate_,mi(1),*)
      double precision xstate(nstate_,mi(1),*), stre(6), stiff(21)
      double precision pgauss(3), orab(7,*), pnewdt
      double precision c(6), cof(6), det, w, s(6), d(6,6)
      integer i, j
      logical inside, ok

      c = 2*emec
      c(1:3) = c(1:3) + 1
      call tbnn_cofactor(c, cof)
      det = c(1)*cof(1) + c(4)*cof(4) + c(5)*cof(5)
      ok = det .gt. 0d0 .and. c(1) .gt. 0d0 .and. cof(3) .gt. 0d0
     &  .and. vj .ge. 0d0
      if (ok) call tbnn_material(c, sqrt(det), w, s, d, inside, ok)
      if (.not. ok) then
        pnewdt = 0.25d0
        return
      end if

      stre = s
      if (nstate_ .ge. 1) xstate(1,iint,iel) = merge(0d0, 1d0, inside)
      if (icmd .eq. 3) return
      do j = 1, 6
        do i = 1, j
          stiff(j*(j-1)/2 + i) = (d(i,j) + d(j,i))/2
        end do
      end do
      end subroutine umat_user
