!     The model's features f as jets by Ibar1, Ibar2 and ln J, and their
!     third derivatives f3 by ln J. In order, they are:
@NAMES@
      subroutine find_features(i1bar, i2bar, lnj)
!     For each: its case, an order, a root and a power of J**(1/3)
      integer, parameter :: code(4,features) = reshape((/
@CODES@
     &  /), (/ 4, features /))
      double precision i1bar, i2bar, lnj
      integer, parameter :: top = max(3, maxval(abs(code(2,:))))
!     Whether the orders 2, 4, 8 and so on are all that is needed
      logical, parameter :: doubling = all(popcnt(abs(code(2,:))).le.1)
!     The sums of the isochoric stretches to each power
      double precision sums(10,-top:top)
      double precision v(10,3), t(10), cbrtj, rate, volume
      integer i, k, u

      v = variables((/ i1bar, i2bar, lnj /))
      cbrtj = exp(lnj/3)
      sums(:,0) = constant(3d0)
      sums(:,2) = v(:,1)
      sums(:,-2) = v(:,2)
      if (any(abs(code(2,:)) .eq. 1) .or. .not. doubling)
     &  call first_order(i1bar, i2bar, sums(:,1), sums(:,-1))
      do k = 3, top
        if (doubling .and. popcnt(k) .gt. 1) cycle
        do u = -1, 1, 2
          if (mod(k, 2) .eq. 0) then
            t = sums(:,u*k/2)
            sums(:,u*k) = times(t, t) - 2*sums(:,-u*k/2)
          else
            sums(:,u*k) = times(sums(:,u), sums(:,u*(k-1)))
     &        - times(sums(:,-u), sums(:,u*(k-2))) + sums(:,u*(k-3))
          end if
        end do
      end do

      do i = 1, features
        rate = code(4,i)/3d0
        volume = cbrtj**code(4,i)
        t = chain(v(:,3), volume, rate*volume, rate*rate*volume)
        select case (code(1,i))
        case (1)
!         A root of a mean power of the stretches, times a power of J
          f(:,i) = sums(:,code(2,i))/3
          do k = 1, trailz(code(3,i))
            f(:,i) = root(f(:,i))
          end do
          f(:,i) = times(f(:,i), t) - constant(1d0)
        case (2)
          f(:,i) = t - constant(1d0)
        case (3)
          f(:,i) = v(:,3)
        case default
          f(:,i) = times(v(:,3), v(:,3))
        end select
        f3(i) = rate*f(7,i)
      end do
      end subroutine find_features

!     The sums p of the isochoric stretches and q of their inverses
!     solve p**2 - 2 q = Ibar1 and q**2 - 2 p = Ibar2.
      subroutine first_order(i1bar, i2bar, stretches, inverses)
      double precision i1bar, i2bar, stretches(10), inverses(10)
      double precision p, q, u, u1, u2, first, second
      integer step
      p = sqrt(i1bar + 2*sqrt(i2bar + 6))
      q = sqrt(i2bar + 2*p)
      do step = 1, @NEWTON_STEPS@
        first = p*p - 2*q - i1bar
        second = q*q - 2*p - i2bar
        u = 0.5d0/(p*q - 1)
        u1 = p - (q*first + second)*u
        q = q - (first + p*second)*u
        p = u1
      end do
      u = 0.5d0/(p*q - 1)
      u1 = -2*u**3*(q*q + p)
      u2 = -2*u**3*(p*p + q)
      stretches = (/ p, q*u, u, 0d0, u*u + q*u1, u2, 0d0, u1, 0d0,
     &  0d0 /)
      inverses = (/ q, u, p*u, 0d0, u1, u*u + p*u2, 0d0, u2, 0d0,
     &  0d0 /)
      end subroutine first_order
