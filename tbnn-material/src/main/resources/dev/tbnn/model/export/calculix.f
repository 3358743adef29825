!     umat_user of CalculiX. The strain emec has tensor shear, stre is
!     the second Piola-Kirchhoff stress, and stiff is the upper half of
!     dS/dE by columns: of its symmetric part, if it is not symmetric.
!
!     Its one constant is how many state variables the job must have: 0
!     or 1. The first, if there is one, is 1 outside the training region
!     and else 0. At a state that it cannot evaluate, it sets pnewdt and
!     leaves every other output as it is.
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
@ANISOTROPIC@
      integer, parameter :: row(6) = (/ 1, 2, 3, 1, 1, 2 /)
      integer, parameter :: col(6) = (/ 1, 2, 3, 2, 3, 3 /)
      integer, external :: tbnn_find, tbnn_named
      double precision c(6), cof(6), det, w, s(6), d(6,6), h(3,3)
      double precision linear(6), rest(6), axes(3,3)
      integer m, i, j
      logical turned, inside, ok

!     CalculiX has taken USER off the name.
      m = tbnn_find(amat)
      if (m .eq. 0 .and. amat(1:1) .eq. '_') m = tbnn_find(amat(2:))
      if (m .eq. 0) m = tbnn_named('USER' // amat)
      if (kode .le. -101)
     &  call tbnn_require_states(amat, elconloc(1), nstate_)
!     Without NLGEOM, the strain lacks its quadratic part.
      h = xkl
      do i = 1, 3
        h(i,i) = h(i,i) - 1
      end do
      do i = 1, 6
        linear(i) = (h(row(i),col(i)) + h(col(i),row(i)))/2
        rest(i) = dot_product(h(:,row(i)), h(:,col(i)))/2
      end do
      if (ielas .eq. 0 .and. maxval(abs(rest)) .gt.
     &  1d-13 + 1d3*maxval(abs(emec - linear))) call tbnn_stop(amat,
     &  'the strain is linear: the step needs NLGEOM')

      c = 2*emec
      turned = anisotropic(m) .and. iorien .gt. 0
      if (turned) then
        call tbnn_axes(orab(:,iorien), pgauss, axes)
        call tbnn_push(transpose(axes), 1d0, .false., c, d)
      end if
      c(1:3) = c(1:3) + 1
      call tbnn_cofactor(c, cof)
      det = c(1)*cof(1) + c(4)*cof(4) + c(5)*cof(5)
      ok = det .gt. 0d0 .and. c(1) .gt. 0d0 .and. cof(3) .gt. 0d0
     &  .and. vj .ge. 0d0
      if (ok) call tbnn_material(m, c, sqrt(det), .true., w, s, d,
     &  inside, ok)
      if (ok .and. turned) call tbnn_push(axes, 1d0, .true., s, d)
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

!     The axes of an *ORIENTATION at a point, as columns. The system is
!     two points, and a number that is negative if it is cylindrical.
      recursive subroutine tbnn_axes(system, point, axes)
      implicit none
      double precision system(7), point(3), axes(3,3), a(3), b(3), n(3)
      if (system(7) .gt. 0d0) then
        a = system(1:3)
        b = system(4:6)
      else
        a = system(4:6) - system(1:3)
        b = point - system(1:3)
      end if
      a = a/norm2(a)
      b = b - dot_product(a, b)*a
      if (norm2(b) .le. 0d0) then
        b(minloc(abs(a), 1)) = 1d0
        b = b - dot_product(a, b)*a
      end if
      b = b/norm2(b)
      n = cshift(a, 1)*cshift(b, 2) - cshift(a, 2)*cshift(b, 1)
      axes = reshape((/ a, b, n /), (/ 3, 3 /))
      if (system(7) .le. 0d0) axes = reshape((/ b, n, a /), (/ 3, 3 /))
      end subroutine tbnn_axes
