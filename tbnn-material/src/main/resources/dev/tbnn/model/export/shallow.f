!     The energy of split-pot, and its derivatives by x = (I1, I2, I3)
      recursive subroutine tbnn_coefficients(x, w, g, h)
      implicit none
      double precision x(3), w, g(3), h(3,3), bylnj(3)
      call tbnn_shallow(x, w, g, h, bylnj)
      end subroutine tbnn_coefficients

!     The same, with three derivatives by ln J at a fixed shape. Linear
!     terms and neurons on the features f give the energy as a jet by
!     Ibar1, Ibar2 and ln J.
      recursive subroutine tbnn_shallow(x, w, g, h, bylnj)
      implicit none
      integer, parameter :: features = @FEATURES@
      double precision x(3), w, g(3), h(3,3), bylnj(3)
      double precision principal(10,3), bar(10,3), energy(10), third
      double precision f(10,features), f3(features), z(10), z3, y(0:3)
      integer n, m, at, inputs
!     The weight of each feature, and then a constant
@LINEAR@
!     The number of neurons. Then for each: its activation, its bias,
!     its output weight, the number of features that it sees, and the
!     place and the weight of each of those.
@NEURONS@

      principal = variables(x)
      z = power(principal(:,3), -1d0/3)
      bar(:,1) = times(principal(:,1), z)
      bar(:,2) = times(principal(:,2), times(z, z))
      bar(:,3) = chain(principal(:,3), log(x(3)), 1/x(3), -1/x(3)**2)/2
      call find_features(bar(1,1), bar(1,2), bar(1,3))

      energy = matmul(f, linear(1:features))
      energy(1) = energy(1) + linear(features+1)
      third = sum(f3*linear(1:features))
      at = 1
      do n = 1, nint(neurons(1))
        inputs = nint(neurons(at+4))
        z = constant(neurons(at+2))
        z3 = 0d0
        do m = at + 5, at + 3 + 2*inputs, 2
          z = z + neurons(m+1)*f(:,nint(neurons(m)))
          z3 = z3 + neurons(m+1)*f3(nint(neurons(m)))
        end do
        call tbnn_activation(nint(neurons(at+1)), z(1), y)
        y = neurons(at+3)*y
        energy = energy + chain(z, y(0), y(1), y(2))
        third = third + y(3)*z(4)**3 + 3*y(2)*z(4)*z(7) + y(1)*z3
        at = at + 4 + 2*inputs
      end do

      bylnj = (/ energy(4), energy(7), third /)
      z = compose(energy, bar)
      w = z(1)
      g = z(2:4)
      h = hessian(z)

      contains

@FIND_FEATURES@

@JETS@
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
        y(1) = merge(1/(s + abs(z)), (s + z)/2, z .lt. 0d0)
        y(0) = (z*y(1) + log(y(1)))/2
        y(2) = y(1)/s
        y(3) = 1/s**3
      end if
      end subroutine tbnn_activation
