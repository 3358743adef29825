!     The isotropic terms of split-pot: linear terms and neurons on some
!     features. A jet is a value, its derivatives by Ibar1, Ibar2 and
!     ln J, and its second derivatives 11, 22, 33, 12, 13, 23.
!
!     The plan starts with the numbers of features and of neurons. Then
!     come the orders of the power sums that are needed, each after
!     those that it is made of, and a 0. Each feature has its case, an
!     order, a root and a power of J**(1/3). Each neuron has its
!     activation, the number of features that it sees, and their places.
!
!     The weights are a constant and the features' linear weights. Each
!     neuron has its bias, its output weight, and one for each input.
      recursive subroutine tbnn_shallow(plan, weights, bar, wanted, w,
     &  g, h, t)
      implicit none
      integer plan(*)
      double precision weights(*), bar(5), w, g(3), h(3,3), t(3,3)
      logical wanted
      double precision sums(6,-@MAX_ORDER@:@MAX_ORDER@)
      double precision f(10,@MAX_FEATURES@), rate(@MAX_FEATURES@)
      double precision slopes(@MAX_FEATURES@), curvatures(@MAX_FEATURES@)
      double precision e(10), e3(6), y(0:3), total, output
      integer at, next, i, k, n

      sums(:,0) = (/ 3, 0, 0, 0, 0, 0 /)
      sums(:,2) = (/ bar(1), 1d0, 0d0, 0d0, 0d0, 0d0 /)
      sums(:,-2) = (/ bar(2), 0d0, 1d0, 0d0, 0d0, 0d0 /)
      at = 3
      do while (plan(at) .ne. 0)
        call power_sum(plan(at))
        at = at + 1
      end do

      w = weights(1)
      do i = 1, plan(1)
        call feature(plan(at+1), plan(at+2), plan(at+3), plan(at+4))
        at = at + 4
        slopes(i) = weights(1+i)
        curvatures(i) = 0d0
        w = w + weights(1+i)*f(1,i)
      end do

!     The energy's derivatives by the features. A neuron that sees one
!     feature adds to that one's curvature.
      e = 0d0
      e3 = 0d0
      next = 1 + plan(1)
      do n = 1, plan(2)
        total = weights(next+1)
        do k = 1, plan(at+2)
          total = total + weights(next+2+k)*f(1,plan(at+2+k))
        end do
        call tbnn_activation(plan(at+1), total, y)
        output = weights(next+2)
        w = w + output*y(0)
        do k = 1, plan(at+2)
          i = plan(at+2+k)
          slopes(i) = slopes(i) + output*y(1)*weights(next+2+k)
        end do
        if (plan(at+2) .eq. 1 .and. .not. wanted) then
          i = plan(at+3)
          curvatures(i) = curvatures(i) + output*y(2)*weights(next+3)**2
        else
          call add_curvature(output*y(2), output*y(3))
        end if
        next = next + 2 + plan(at+2)
        at = at + 2 + plan(at+2)
      end do

      do i = 1, plan(1)
        e = e + slopes(i)*f(:,i)
        if (wanted) e3 = e3 + slopes(i)*rate(i)*f(5:10,i)
      end do
      do i = 1, plan(1)
        if (abs(curvatures(i)) .gt. 0d0)
     &    call add_square(curvatures(i), f(:,i), e(5:10))
      end do

      g = e(2:4)
      call symmetric(e(5:10), h)
      if (wanted) call symmetric(e3, t)

      contains

!     The terms of the neuron at hand in its second and third derivative
      subroutine add_curvature(second, third)
      double precision second, third, z(10)
      integer input
      z = 0d0
      do input = 1, plan(at+2)
        z = z + weights(next+2+input)*f(:,plan(at+2+input))
      end do
      call add_square(second, z, e(5:10))
      if (.not. wanted) return
      call add_square(third*z(4), z, e3)
      e3 = e3 + second*(z(4)*z(5:10) + (/ 2*z(2)*z(9), 2*z(3)*z(10),
     &  2*z(4)*z(7), z(2)*z(10) + z(3)*z(9), z(2)*z(7) + z(4)*z(9),
     &  z(3)*z(7) + z(4)*z(10) /))
      end subroutine add_curvature

!     Adds the outer product of a jet's gradient with itself.
      subroutine add_square(factor, z, a)
      double precision factor, z(10), a(6)
      a(1) = a(1) + factor*z(2)*z(2)
      a(2) = a(2) + factor*z(3)*z(3)
      a(3) = a(3) + factor*z(4)*z(4)
      a(4) = a(4) + factor*z(2)*z(3)
      a(5) = a(5) + factor*z(2)*z(4)
      a(6) = a(6) + factor*z(3)*z(4)
      end subroutine add_square

      subroutine symmetric(a, full)
      double precision a(6), full(3,3)
      full(:,1) = (/ a(1), a(4), a(5) /)
      full(:,2) = (/ a(4), a(2), a(6) /)
      full(:,3) = (/ a(5), a(6), a(3) /)
      end subroutine symmetric

!     The sum of the isochoric stretches to a power, with its
!     derivatives 1, 2, 11, 22 and 12 by Ibar1 and Ibar2
      subroutine power_sum(order)
      integer order, u
      u = sign(1, order)
      if (order .eq. 1) then
        call first_order()
      else if (mod(order, 2) .eq. 0) then
        sums(:,order) = times(sums(:,order/2), sums(:,order/2))
     &    - 2*sums(:,-order/2)
      else
        sums(:,order) = times(sums(:,u), sums(:,order-u))
     &    - times(sums(:,-u), sums(:,order-2*u)) + sums(:,order-3*u)
      end if
      end subroutine power_sum

      pure function times(a, b) result(r)
      double precision, intent(in) :: a(6), b(6)
      double precision r(6)
      r(1) = a(1)*b(1)
      r(2) = a(1)*b(2) + b(1)*a(2)
      r(3) = a(1)*b(3) + b(1)*a(3)
      r(4) = a(1)*b(4) + b(1)*a(4) + 2*a(2)*b(2)
      r(5) = a(1)*b(5) + b(1)*a(5) + 2*a(3)*b(3)
      r(6) = a(1)*b(6) + b(1)*a(6) + a(2)*b(3) + a(3)*b(2)
      end function times

!     The sums p of the stretches and q of their inverses solve
!     p**2 - 2 q = Ibar1 and q**2 - 2 p = Ibar2.
      subroutine first_order()
      double precision p, q, u, u1, u2, first, second
      integer step
      p = sqrt(bar(1) + 2*sqrt(bar(2) + 6))
      q = sqrt(bar(2) + 2*p)
      do step = 1, @NEWTON_STEPS@
        first = p*p - 2*q - bar(1)
        second = q*q - 2*p - bar(2)
        u = 0.5d0/(p*q - 1)
        u1 = p - (q*first + second)*u
        q = q - (first + p*second)*u
        p = u1
      end do
      u = 0.5d0/(p*q - 1)
      u1 = -2*u**3*(q*q + p)
      u2 = -2*u**3*(p*p + q)
      sums(:,1) = (/ p, q*u, u, u*u + q*u1, u2, u1 /)
      sums(:,-1) = (/ q, u, p*u, u1, u*u + p*u2, u2 /)
      end subroutine first_order

!     Feature i. Case 1 is a root of a mean power of the stretches times
!     a power of J, and 2 that power alone. 3 is ln J, and 4 its square.
      subroutine feature(which, order, root, thirds)
      integer which, order, root, thirds, taken
      double precision p(6), v, exponent, slope, bend
      rate(i) = thirds*(1d0/3)
      f(:,i) = 0d0
      if (which .eq. 3) then
        f(1,i) = bar(3)
        f(4,i) = 1d0
      else if (which .eq. 4) then
        f(1,i) = bar(3)**2
        f(4,i) = 2*bar(3)
        f(7,i) = 2d0
      else
        p = sums(:,order)
        v = p(1)*(1d0/3)
        exponent = 1d0
        do taken = 1, trailz(root)
          v = sqrt(v)
          exponent = exponent/2
        end do
        if (thirds .eq. 3) then
          v = v*bar(4)
        else if (thirds .ne. 0) then
          v = v*bar(5)**thirds
        end if
        bend = 1/p(1)
        slope = exponent*v*bend
        bend = (exponent - 1)*bend
        f(1,i) = v - 1
        f(2,i) = slope*p(2)
        f(3,i) = slope*p(3)
        f(4,i) = rate(i)*v
        f(5,i) = slope*(p(4) + bend*p(2)*p(2))
        f(6,i) = slope*(p(5) + bend*p(3)*p(3))
        f(7,i) = rate(i)*f(4,i)
        f(8,i) = slope*(p(6) + bend*p(2)*p(3))
        f(9,i) = rate(i)*f(2,i)
        f(10,i) = rate(i)*f(3,i)
      end if
      end subroutine feature
      end subroutine tbnn_shallow

!     An activation and three derivatives: 1 is softplus, and 2 has the
!     ramp (z + sqrt(z**2 + 2))/2 as its slope.
      recursive subroutine tbnn_activation(which, z, y)
      implicit none
      integer which
      double precision z, y(0:3), s
      if (which .eq. 1) then
        call tbnn_softplus(z, y(0), y(1))
        y(2) = y(1)*(1 - y(1))
        y(3) = y(2)*(1 - 2*y(1))
      else
        s = sqrt(z*z + 2)
        y(1) = (z + abs(z))/2 + 1/(s + abs(z))
        y(0) = (z*y(1) + log(y(1)))/2
        s = 1/s
        y(2) = y(1)*s
        y(3) = s**3
      end if
      end subroutine tbnn_activation
