!     A jet is a value, its three derivatives by the invariants, and its
!     second derivatives 11, 22, 33, 12, 13, 23.
      pure function constant(v) result(r)
      double precision, intent(in) :: v
      double precision r(10)
      r = 0d0
      r(1) = v
      end function constant

!     The symmetric product of two gradients, twice
      pure function cross(a, b) result(r)
      double precision, intent(in) :: a(10), b(10)
      double precision r(10)
      r(1:4) = 0d0
      r(5:7) = 2*a(2:4)*b(2:4)
      r(8:9) = a(2)*b(3:4) + b(2)*a(3:4)
      r(10) = a(3)*b(4) + b(3)*a(4)
      end function cross

      pure function times(a, b) result(r)
      double precision, intent(in) :: a(10), b(10)
      double precision r(10)
      r = a(1)*b + b(1)*a + cross(a, b)
      r(1) = a(1)*b(1)
      end function times

!     f(a), given f, f' and f'' at a's value
      pure function chain(a, f, f1, f2) result(r)
      double precision, intent(in) :: a(10), f, f1, f2
      double precision r(10)
      r = f1*a + f2/2*cross(a, a)
      r(1) = f
      end function chain

      pure function root(a) result(r)
      double precision, intent(in) :: a(10)
      double precision r(10), f
      f = sqrt(a(1))
      r = chain(a, f, 0.5d0/f, -0.25d0/(f*a(1)))
      end function root

      pure function power(a, n) result(r)
      double precision, intent(in) :: a(10), n
      double precision r(10), f
      f = a(1)**n
      r = chain(a, f, n*f/a(1), n*(n - 1)*f/a(1)**2)
      end function power

!     A function of three jets, given as a jet by those three
      pure function compose(f, a) result(r)
      double precision, intent(in) :: f(10), a(10,3)
      double precision r(10)
      r = f(2)*a(:,1) + f(3)*a(:,2) + f(4)*a(:,3)
     &  + cross(a(:,1), f(5)/2*a(:,1) + f(8)*a(:,2) + f(9)*a(:,3))
     &  + cross(a(:,2), f(6)/2*a(:,2) + f(10)*a(:,3))
     &  + cross(a(:,3), f(7)/2*a(:,3))
      r(1) = f(1)
      end function compose

      pure function variables(v) result(r)
      double precision, intent(in) :: v(3)
      double precision r(10,3)
      integer a
      do a = 1, 3
        r(:,a) = constant(v(a))
        r(1+a,a) = 1d0
      end do
      end function variables

      pure function hessian(a) result(r)
      double precision, intent(in) :: a(10)
      double precision r(3,3)
      r(:,1) = (/ a(5), a(8), a(9) /)
      r(:,2) = (/ a(8), a(6), a(10) /)
      r(:,3) = (/ a(9), a(10), a(7) /)
      end function hessian
