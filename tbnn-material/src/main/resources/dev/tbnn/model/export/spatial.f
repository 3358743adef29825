!     The Cauchy stress and, if it is wanted, the tangent of the Jaumann
!     rate of the Kirchhoff stress over J.
      recursive subroutine tbnn_spatial(m, f, wanted, w, sigma, c,
     &  inside, ok)
      implicit none
      integer m
      double precision f(3,3), w, sigma(6), c(6,6)
      logical wanted, inside, ok
@DEVIATORIC@
@ANISOTROPIC@
      double precision, external :: tbnn_det
      double precision t(6), det
      integer i, j, k

      det = tbnn_det(f)
      if (deviatoric(m) .or. anisotropic(m)) then
        call tbnn_square(transpose(f), t)
        call tbnn_material(m, t, det, wanted, w, sigma, c, inside, ok)
        if (ok) call tbnn_push(f, 1/det, wanted, sigma, c)
      else
        call tbnn_square(f, t)
        call tbnn_from_b(m, t, det, wanted, w, sigma, c, inside, ok)
      end if
      if (.not. (ok .and. wanted)) return

      do k = 1, 3
        i = mod(k, 3) + 1
        j = mod(k + 1, 3) + 1
        c(k,k) = c(k,k) + 2*sigma(k)
        c(7-k,7-k) = c(7-k,7-k) + (sigma(i) + sigma(j))/2
        c(i,7-k) = c(i,7-k) + sigma(7-k)
        c(7-k,i) = c(7-k,i) + sigma(7-k)
        c(j,7-k) = c(j,7-k) + sigma(7-k)
        c(7-k,j) = c(7-k,j) + sigma(7-k)
        c(7-i,7-j) = c(7-i,7-j) + sigma(7-k)/2
        c(7-j,7-i) = c(7-j,7-i) + sigma(7-k)/2
      end do
      end subroutine tbnn_spatial

!     The Cauchy stress and the spatial tangent of an isotropic model,
!     from B = F F' alone. F takes the gradients of I1, I2 and I3 to B,
!     I2 - cof B and I3.
      recursive subroutine tbnn_from_b(m, b, det, wanted, w, sigma, c,
     &  inside, ok)
      implicit none
      integer m
      double precision b(6), det, w, sigma(6), c(6,6)
      logical wanted, inside, ok
      double precision, parameter :: one(6) = (/ 1, 1, 1, 0, 0, 0 /)
      double precision cof(6), a(6), x(3), g(3), h(3,3), gh(6,3)
      double precision factor, p, q
      integer k

      call tbnn_cofactor(b, cof)
      x = (/ sum(b(1:3)), sum(cof(1:3)), det*det /)
      call tbnn_by_invariants(m, (/ x(1), x(2), det /), x, w, g, h,
     &  inside, ok)
      if (.not. ok) return
      factor = 2/det
      a = x(2)*one - cof
      p = factor*g(3)*x(3)
      q = factor*g(2)
      sigma = factor*g(1)*b + q*a + p*one
!     The stretches are bounded, so no entry of c can overflow.
      ok = abs(w) + sum(abs(g)) + sum(abs(h)) .lt. 1d200
      if (.not. wanted) return

      do k = 1, 3
        gh(:,k) = 2*factor*(b*h(1,k) + a*h(2,k) + one*(x(3)*h(3,k)))
      end do
      gh(:,3) = x(3)*gh(:,3)
      do k = 1, 6
        c(:,k) = gh(:,1)*b(k) + gh(:,2)*a(k) + gh(:,3)*one(k)
      end do
      call tbnn_add_cofactor_slope(2*(q*cof + p*one), c)
      end subroutine tbnn_from_b

!     Finds the thickness stretch that frees the faces, by Newton's
!     method on its logarithm within a bracket, and condenses c.
      recursive subroutine tbnn_plane_stress(m, f, w, sigma, c, inside,
     &  ok)
      implicit none
      integer m
      double precision f(3,3), w, sigma(6), c(6,6)
      logical inside, ok
@POISSON@
      double precision area, strain, step, below, above, third(6)
      integer iteration, j
      logical converged

      area = f(1,1)*f(2,2) - f(1,2)*f(2,1)
      ok = area .gt. 0d0
      if (.not. ok) return
      strain = -poisson(m)/(1 - poisson(m))*log(area)
      below = -huge(area)
      above = huge(area)
      converged = .false.
      do iteration = 1, 80
        f(3,3) = exp(strain)
        call tbnn_spatial(m, f, .true., w, sigma, c, inside, ok)
        if (.not. ok) return
        if (converged) then
!         One linear step takes off the pressure that rounding leaves.
          third = c(:,3)/c(3,3)
          sigma = sigma - third*sigma(3)
          do j = 1, 6
            c(:,j) = c(:,j) - third*c(3,j)
          end do
          ok = all(abs(c) .le. huge(area))
          return
        end if
        if (sigma(3) .lt. 0d0) below = strain
        if (sigma(3) .gt. 0d0) above = strain
        step = -sigma(3)/c(3,3)
        converged = abs(step) .lt. 1d-9
        if (.not. converged) then
          if (c(3,3) .le. 0d0 .or. abs(step) .ge. 0.25d0)
     &      step = sign(0.25d0, -sigma(3))
          if (strain + step .le. below .or. strain + step .ge. above)
     &      step = (below + above)/2 - strain
        end if
        strain = strain + step
      end do
      ok = .false.
      end subroutine tbnn_plane_stress
