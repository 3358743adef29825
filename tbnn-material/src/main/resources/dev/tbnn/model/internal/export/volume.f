!     The first three derivatives of the volumetric energy U(J)
      recursive subroutine tbnn_volume(j, u)
      implicit none
      double precision j, u(3), lnj, y, s1, s2, s3, z1, z2, z3
      integer k
@NEURONS@

      lnj = log(j)
      u(1) = skip(5) + 2*skip(9)*(j - 1) + (skip(6) + 2*skip(10)*lnj)/j
      u(2) = 2*skip(9) + (2*skip(10)*(1 - lnj) - skip(6))/j**2
      u(3) = (2*skip(6) + skip(10)*(4*lnj - 6))/j**3
      do k = 0, size(neurons) - 8, 8
        call tbnn_softplus(neurons(k+5)*(j - 1) + neurons(k+6)*lnj
     &    + neurons(k+7), y, s1)
        s2 = s1*(1 - s1)
        s3 = s2*(1 - 2*s1)
        z1 = neurons(k+5) + neurons(k+6)/j
        z2 = -neurons(k+6)/j**2
        z3 = -2*z2/j
        u = u + neurons(k+8)*(/ s1*z1, s2*z1**2 + s1*z2,
     &    s3*z1**3 + 3*s2*z1*z2 + s1*z3 /)
      end do
      end subroutine tbnn_volume
