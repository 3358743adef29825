!     The entry for C, C++ and Python:
!
!       int tbnn_evaluate(const char *name, const double F[9],
!           double *energy, double S[6], double dSdE[36]);
!
!     F and dS/dE are by rows, in the material's axes, and dS/dE is for
!     engineering shear. The result is 0 inside the training region, 1
!     outside it, -1 at a state that cannot be evaluated, and -2 for an
!     unknown name. A failure leaves the outputs as they are.
      recursive function tbnn_evaluate(name, rows, energy, stress,
     &  tangent) result(status) bind(c, name='tbnn_evaluate')
      use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int
      implicit none
      character(kind=c_char) name(*)
      real(c_double) rows(3,3), energy, stress(6), tangent(6,6)
      integer(c_int) status
      double precision, external :: tbnn_det
      integer, external :: tbnn_find
      character(len=80) text
      double precision c(6), w, s(6), d(6,6)
      integer m, i
      logical inside, ok

      text = ' '
      do i = 1, len(text)
        if (ichar(name(i)) .eq. 0) exit
        text(i:i) = name(i)
      end do
      m = tbnn_find(text)
      status = -2
      if (m .eq. 0) return
      call tbnn_square(rows, c)
      call tbnn_material(m, c, tbnn_det(rows), .true., w, s, d, inside,
     &  ok)
      status = -1
      if (.not. ok) return
      energy = w
      stress = s
      tangent = transpose(d)
      status = merge(0, 1, inside)
      end function tbnn_evaluate

!     The number of a material in any letter case, or 0. A single model
!     answers to any name.
      recursive function tbnn_find(name) result(m)
      implicit none
      character(len=*) name
@NAMES@
      character(len=len(names) + 1) capitals
      integer m, i
      m = 1
      if (size(names) .eq. 1) return
      capitals = name
      do i = 1, len_trim(capitals)
        if (lge(name(i:i), 'a') .and. lle(name(i:i), 'z'))
     &    capitals(i:i) = achar(iachar(name(i:i)) - 32)
      end do
      do m = size(names), 1, -1
        if (capitals .eq. names(m)) return
      end do
      end function tbnn_find

!     The same, but an unknown name stops the job.
      recursive function tbnn_named(name) result(m)
      implicit none
      character(len=*) name
      integer m
      integer, external :: tbnn_find
      m = tbnn_find(name)
      if (m .eq. 0) call tbnn_stop(name,
     &  'no model has this name. The names are at the top of the file')
      end function tbnn_named

      recursive subroutine tbnn_require_states(name, wanted, given)
      implicit none
      character(len=*) name
      double precision wanted
      integer given
      if (given .lt. wanted) call tbnn_stop(name,
     &  'there are too few state variables: add or raise *DEPVAR')
      end subroutine tbnn_require_states

!     Stops the job in the host's own way.
      recursive subroutine tbnn_stop(name, cause)
      use, intrinsic :: iso_fortran_env, only: output_unit
      implicit none
      character(len=*) name, cause
      write (output_unit, '(5a)') ' ***ERROR: tbnn material ',
     &  trim(name), ': ', cause, '.'
      flush (output_unit)
@STOP@
      end subroutine tbnn_stop

!     The energy, S and, if it is wanted, dS/dE for engineering shear.
!     det is that of F. S = 2 sum g(a) dI(a)/dC for three invariants. No
!     eigenvector enters, so equal stretches are no special case.
      recursive subroutine tbnn_material(m, c, det, wanted, w, s, d,
     &  inside, ok)
      implicit none
      integer m
      double precision c(6), det, w, s(6), d(6,6)
      logical wanted, inside, ok
@DEVIATORIC@
@ANISOTROPIC@
      double precision t(6), grad(6,3), x(3), g(3), h(3,3), gh(6,3)
      double precision principal(3), s_own(6), d_own(6,6)
      integer k
      logical bounded

      call tbnn_cofactor(c, grad(:,3))
      principal = (/ sum(c(1:3)), sum(grad(1:3,3)), det /)
      x = (/ principal(1:2), det*det /)
      t = c
      grad(:,1) = (/ 1d0, 1d0, 1d0, 0d0, 0d0, 0d0 /)
      if (deviatoric(m)) then
        t(1:3) = t(1:3) - sum(t(1:3))/3
        t(1:3) = t(1:3) - sum(t(1:3))/3
        call tbnn_cofactor(t, grad(:,3))
        x(2) = sum(t(1:3)**2)/2 + sum(t(4:6)**2)
        x(3) = (sum(t(1:3)*grad(1:3,3)) + 2*sum(t(4:6)*grad(4:6,3)))/3
        grad(:,2) = t
        grad(1:3,3) = grad(1:3,3) - sum(grad(1:3,3))/3
      else
        grad(:,2) = x(1)*grad(:,1) - c
      end if
      call tbnn_by_invariants(m, principal, x, w, g, h, inside, ok)
      if (.not. ok) return
      s_own = 0d0
      d_own = 0d0
      if (anisotropic(m)) then
        call tbnn_model_directions(m, c, grad(:,3), det, wanted, w, g,
     &    h, s_own, d_own, bounded)
        inside = inside .and. bounded
      end if
      s = 2*matmul(grad, g) + s_own
      ok = abs(w) + sum(abs(s)) .le. huge(w)
      if (.not. wanted) return

!     The invariants' own second derivatives
      t = 4*g(3)*t
      t(1:3) = t(1:3) + merge(-4d0, 4d0, deviatoric(m))*g(2)
      d = 0d0
      call tbnn_add_cofactor_slope(t, d)
      if (deviatoric(m)) then
        do k = 1, 6
          d(k,1:3) = d(k,1:3) - sum(d(k,1:3))/3
        end do
        do k = 1, 6
          d(1:3,k) = d(1:3,k) - sum(d(1:3,k))/3
        end do
      end if
      gh = 4*matmul(grad, h)
      do k = 1, 6
        d(:,k) = d(:,k) + gh(:,1)*grad(k,1) + gh(:,2)*grad(k,2)
     &    + gh(:,3)*grad(k,3) + d_own(:,k)
      end do
      ok = ok .and. all(abs(d) .le. huge(w))
      end subroutine tbnn_material

!     The energy at (I1, I2, J), and its derivatives by x. That is (I1,
!     I2, I3), or for a deviatoric model tr C, and J2 and J3 of dev C.
      recursive subroutine tbnn_by_invariants(m, principal, x, w, g, h,
     &  inside, ok)
      implicit none
      integer m
      double precision principal(3), x(3), w, g(3), h(3,3)
      logical inside, ok
@SHALLOW@
      double precision bar(5), t(3,3), v(3), hv(3), s, r, by_log

!     Every stretch must lie between 1e-4 and 1e4. A NaN fails too.
      ok = principal(3) .gt. 0d0 .and. principal(1) .le. 1d8 .and.
     &  principal(2) .lt. 1d8*principal(3)**2
      if (.not. ok) return
      bar(3) = log(principal(3))
      bar(4) = principal(3)
      s = exp(-2d0/3*bar(3))
      bar(5) = s*bar(4)
      bar(1) = s*principal(1)
      bar(2) = s*s*principal(2)
      call tbnn_model(m, x, bar, .false., w, g, h, t, inside)
      if (.not. shallow(m)) return

!     From Ibar1, Ibar2 and ln J. v has their derivatives by ln I3.
      r = s*s*s
      v = (/ -bar(1)*(1d0/3), -bar(2)*(2d0/3), 0.5d0 /)
      hv = h(:,1)*v(1) + h(:,2)*v(2) + h(:,3)*v(3)
      by_log = dot_product(v, g)
      h(1,1) = s*s*h(1,1)
      h(1,2) = r*h(1,2)
      h(2,2) = r*s*h(2,2)
      h(1,3) = r*s*(hv(1) - g(1)*(1d0/3))
      h(2,3) = r*s*s*(hv(2) - g(2)*(2d0/3))
      h(3,3) = r*r*(dot_product(v, hv) - by_log
     &  - (v(1)*g(1) + 2*v(2)*g(2))*(1d0/3))
      h(2,1) = h(1,2)
      h(3,1) = h(1,3)
      h(3,2) = h(2,3)
      g = (/ s*g(1), s*s*g(2), r*by_log /)
      end subroutine tbnn_by_invariants

!     A model's energy and two derivatives, where bar is Ibar1, Ibar2,
!     ln J, J and J**(1/3). Those of split-pot are by the first three,
!     and t is dh/dlnJ if it is wanted. Any other's are by x.
      recursive subroutine tbnn_model(m, x, bar, wanted, w, g, h, t,
     &  inside)
      implicit none
      integer m
      double precision x(3), bar(5), w, g(3), h(3,3), t(3,3)
      logical wanted, inside
      select case (m)
@MODELS@
      end select
      end subroutine tbnn_model

!     A model's terms that see a direction, as tbnn_directions adds them
      recursive subroutine tbnn_model_directions(m, c, cof, det, wanted,
     &  w, g, h, s, d, ok)
      implicit none
      integer m
      double precision c(6), cof(6), det, w, g(3), h(3,3), s(6), d(6,6)
      logical wanted, ok
      ok = .true.
      select case (m)
@DIRECTIONS@
      end select
      end subroutine tbnn_model_directions

!     Takes S and, if it is wanted, dS/dE through F, times a factor.
      recursive subroutine tbnn_push(f, factor, wanted, s, d)
      implicit none
      double precision f(3,3), factor, s(6), d(6,6)
      logical wanted
      integer, parameter :: row(6) = (/ 1, 2, 3, 1, 1, 2 /)
      integer, parameter :: col(6) = (/ 1, 2, 3, 2, 3, 3 /)
      double precision push(6,6), half(6,6), t(6)
      integer m, n
      do n = 1, 6
        do m = 1, 6
          push(m,n) = f(row(m),row(n))*f(col(m),col(n))
          if (n .gt. 3)
     &      push(m,n) = push(m,n) + f(row(m),col(n))*f(col(m),row(n))
        end do
      end do
      t = factor*s
      s = combined(push, t)
      if (.not. wanted) return
      do n = 1, 6
        half(:,n) = combined(push, d(:,n))
      end do
      do n = 1, 6
        t = factor*push(n,:)
        d(:,n) = combined(half, t)
      end do

      contains

      pure function combined(a, x) result(y)
      double precision, intent(in) :: a(6,6), x(6)
      double precision y(6)
      y = a(:,1)*x(1) + a(:,2)*x(2) + a(:,3)*x(3) + a(:,4)*x(4)
     &  + a(:,5)*x(5) + a(:,6)*x(6)
      end function combined
      end subroutine tbnn_push

!     F times its transpose
      recursive subroutine tbnn_square(f, b)
      implicit none
      double precision f(3,3), b(6)
      b = (/ sum(f(1,:)**2), sum(f(2,:)**2), sum(f(3,:)**2),
     &  sum(f(1,:)*f(2,:)), sum(f(1,:)*f(3,:)), sum(f(2,:)*f(3,:)) /)
      end subroutine tbnn_square

      recursive function tbnn_det(f) result(det)
      implicit none
      double precision det, f(3,3)
      det = f(1,1)*(f(2,2)*f(3,3) - f(2,3)*f(3,2))
     &  - f(1,2)*(f(2,1)*f(3,3) - f(2,3)*f(3,1))
     &  + f(1,3)*(f(2,1)*f(3,2) - f(2,2)*f(3,1))
      end function tbnn_det

      recursive subroutine tbnn_cofactor(t, cof)
      implicit none
      double precision t(6), cof(6)
      cof = (/ t(2)*t(3) - t(6)**2, t(1)*t(3) - t(5)**2,
     &  t(1)*t(2) - t(4)**2, t(5)*t(6) - t(4)*t(3),
     &  t(4)*t(6) - t(5)*t(2), t(4)*t(5) - t(1)*t(6) /)
      end subroutine tbnn_cofactor

!     Adds the derivative of cof Y by Y, which is linear in Y.
      recursive subroutine tbnn_add_cofactor_slope(y, d)
      implicit none
      double precision y(6), d(6,6)
      integer, parameter :: i(3) = (/ 2, 3, 1 /), j(3) = (/ 3, 1, 2 /)
      integer k
      do k = 1, 3
        d(i(k),j(k)) = d(i(k),j(k)) + y(k)
        d(j(k),i(k)) = d(j(k),i(k)) + y(k)
        d(7-k,7-k) = d(7-k,7-k) - y(k)/2
        d(k,7-k) = d(k,7-k) - y(7-k)
        d(7-k,k) = d(7-k,k) - y(7-k)
        d(7-i(k),7-j(k)) = d(7-i(k),7-j(k)) + y(7-k)/2
        d(7-j(k),7-i(k)) = d(7-j(k),7-i(k)) + y(7-k)/2
      end do
      end subroutine tbnn_add_cofactor_slope

!     Whether the training data covered a state. A slab is a normal, and
!     the least and the greatest height along it. By mode, slabs lie in
!     J, the size, and the size times the mode; or else in J, Ibar1 and
!     Ibar2.
      recursive subroutine tbnn_covers(count, slabs, by_mode, bar,
     &  inside)
      implicit none
      integer count, k
      double precision slabs(5,count), bar(5)
      logical by_mode, inside
      double precision first, second, height, a, b, c
      first = bar(1)
      second = bar(2)
      if (by_mode) then
        a = abs(bar(1) - 3)
        c = bar(1) - bar(2)
        b = a + c
        first = sqrt(a)
        second = c*sqrt(27*a/(@LEAST_NORM@
     &    + abs(b*b*(a*a + 4*b) - a*c*(4*a*a + 18*b))))
      end if
      inside = .false.
      do k = 1, count
        height = slabs(1,k)*bar(4) + slabs(2,k)*first
     &    + slabs(3,k)*second
        if (height .lt. slabs(4,k) .or. height .gt. slabs(5,k)) return
      end do
      inside = .true.
      end subroutine tbnn_covers

!     ln(1 + exp(z)) and its slope, without overflow
      recursive subroutine tbnn_softplus(z, y, slope)
      implicit none
      double precision z, y, slope, e, total
      e = exp(-min(abs(z), 600d0))
      total = 1 + e
      y = max(z, 0d0) + (log(total) + (e - (total - 1))/total)
      slope = merge(e, 1d0, z .lt. 0d0)/total
      end subroutine tbnn_softplus
