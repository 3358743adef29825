!     The energy of split-pot, and its derivatives by x = (I1, I2, I3).
!     Neurons see the first six features, and each has a linear term.
      recursive subroutine tbnn_coefficients(x, w, g, h)
      implicit none
      double precision x(3), w, g(3), h(3,3)
      double precision v(10,3), bar(10,3), f(10,12), energy(10), z(10)
      double precision p, q, u, u1, u2, first, second, y, slope
      integer k
@NEURONS@

      v = variables(x)
      z = power(v(:,3), -1d0/3)
      bar(:,1) = times(v(:,1), z)
      bar(:,2) = times(v(:,2), times(z, z))
      bar(:,3) = root(v(:,3))

!     The sums p of the isochoric stretches and q of their inverses
!     solve p**2 - 2 q = Ibar1 and q**2 - 2 p = Ibar2.
      p = sqrt(bar(1,1) + 2*sqrt(bar(1,2) + 6))
      q = sqrt(bar(1,2) + 2*p)
      do k = 1, @NEWTON_STEPS@
        first = p*p - 2*q - bar(1,1)
        second = q*q - 2*p - bar(1,2)
        u = 0.5d0/(p*q - 1)
        y = p - (q*first + second)*u
        q = q - (first + p*second)*u
        p = y
      end do
      u = 0.5d0/(p*q - 1)
      u1 = -2*u**3*(q*q + p)
      u2 = -2*u**3*(p*p + q)

      f(:,1) = root(bar(:,1)) - constant(sqrt(3d0))
      f(:,2) = root(bar(:,2)) - constant(sqrt(3d0))
      z = (/ p - 3, q*u, u, 0d0, u*u + q*u1, u2, 0d0, u1, 0d0, 0d0 /)
      f(:,3) = compose(z, bar)
      z = (/ q - 3, u, p*u, 0d0, u1, u*u + p*u2, 0d0, u2, 0d0, 0d0 /)
      f(:,4) = compose(z, bar)
      f(:,5) = bar(:,3) - constant(1d0)
      f(:,6) = chain(v(:,3), log(x(3)), 1/x(3), -1/x(3)**2)/2
      f(:,7) = bar(:,1) - constant(3d0)
      f(:,8) = bar(:,2) - constant(3d0)
      f(:,9) = times(f(:,5), f(:,5))
      f(:,10) = times(f(:,6), f(:,6))
      f(:,11) = v(:,1) - constant(3d0) - 2*f(:,6)
      f(:,12) = v(:,2) - constant(3d0) - 4*f(:,6)

      energy = matmul(f, skip(1:12)) + constant(skip(13))
      do k = 0, size(neurons) - 8, 8
        z = neurons(k+1)*f(:,1) + neurons(k+2)*f(:,2)
     &    + neurons(k+3)*f(:,3) + neurons(k+4)*f(:,4)
     &    + neurons(k+5)*f(:,5) + neurons(k+6)*f(:,6)
        call tbnn_softplus(z(1) + neurons(k+7), y, slope)
        energy = energy
     &    + neurons(k+8)*chain(z, y, slope, slope*(1 - slope))
      end do
      w = energy(1)
      g = energy(2:4)
      h = hessian(energy)

      contains

@JETS@
      end subroutine tbnn_coefficients
