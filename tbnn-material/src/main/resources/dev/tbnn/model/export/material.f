!     The energy, S and dS/dE (for engineering shear) at C, with det F.
!     S = 2 sum g(a) dI(a)/dC for three invariants I(a). No eigenvector
!     enters, so equal stretches are no special case.
      recursive subroutine tbnn_material(c, det, w, s, d, inside, ok)
      implicit none
      double precision c(6), det, w, s(6), d(6,6)
      logical inside, ok
!     Whether the invariants are tr C, J2 and J3 of dev C, or I1, I2, I3
      logical, parameter :: deviatoric = @DEVIATORIC@
      double precision t(6), grad(6,3), x(3), g(3), h(3,3), gh(6,3)
      double precision shrink, unit, diagonal, shear
      integer i, j, k
      logical, external :: tbnn_covers

      call tbnn_cofactor(c, grad(:,3))
      x = (/ sum(c(1:3)), sum(grad(1:3,3)), det*det /)
!     Every stretch must lie between 1e-4 and 1e4. A NaN fails too.
      ok = det .gt. 0d0 .and. x(1) .le. 1d8 .and. x(2) .lt. 1d8*x(3)
      if (.not. ok) return
      shrink = det**(-2d0/3)
      inside = tbnn_covers(det, shrink*x(1), shrink*shrink*x(2))

      t = c
      grad(:,1) = (/ 1d0, 1d0, 1d0, 0d0, 0d0, 0d0 /)
      if (deviatoric) then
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
      call tbnn_coefficients(x, w, g, h)
      s = 2*matmul(grad, g)

!     The invariants' own second derivatives
      unit = merge(-4d0, 4d0, deviatoric)*g(2)
      d = 0d0
      do k = 1, 3
        i = mod(k, 3) + 1
        j = mod(k + 1, 3) + 1
        diagonal = unit + 4*g(3)*t(k)
        shear = 4*g(3)*t(7-k)
        d(i,j) = diagonal
        d(j,i) = diagonal
        d(7-k,7-k) = -diagonal/2
        d(k,7-k) = -shear
        d(7-k,k) = -shear
        d(7-i,7-j) = shear/2
        d(7-j,7-i) = shear/2
      end do
      if (deviatoric) then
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
     &    + gh(:,3)*grad(k,3)
      end do
      ok = all(abs(d) .le. huge(w)) .and. all(abs(s) .le. huge(w))
     &  .and. abs(w) .le. huge(w)
      end subroutine tbnn_material

      recursive subroutine tbnn_cofactor(t, cof)
      implicit none
      double precision t(6), cof(6)
      cof = (/ t(2)*t(3) - t(6)**2, t(1)*t(3) - t(5)**2,
     &  t(1)*t(2) - t(4)**2, t(5)*t(6) - t(4)*t(3),
     &  t(4)*t(6) - t(5)*t(2), t(4)*t(5) - t(1)*t(6) /)
      end subroutine tbnn_cofactor

!     Whether the training data covered (J, Ibar1, Ibar2). A slab is a
!     normal, and the least and the greatest height along it.
      function tbnn_covers(j, i1bar, i2bar)
      implicit none
      logical tbnn_covers
!     Whether the slabs lie in J, the size, and the size times the mode
      logical, parameter :: by_mode = @BY_MODE@
      double precision j, i1bar, i2bar, first, second, height, a, b, c
      integer k
@SLABS@
      first = i1bar
      second = i2bar
      if (by_mode) then
        a = abs(i1bar - 3)
        c = i1bar - i2bar
        b = a + c
        first = sqrt(a)
        second = c*sqrt(27*a/(@LEAST_NORM@
     &    + abs(b*b*(a*a + 4*b) - a*c*(4*a*a + 18*b))))
      end if
      tbnn_covers = .true.
      do k = 0, size(slabs) - 5, 5
        height = slabs(k+1)*j + slabs(k+2)*first + slabs(k+3)*second
        if (height .lt. slabs(k+4) .or. height .gt. slabs(k+5))
     &    tbnn_covers = .false.
      end do
      end function tbnn_covers

!     ln(1 + exp(z)) and its slope, without overflow
      recursive subroutine tbnn_softplus(z, y, slope)
      implicit none
      double precision z, y, slope, e, total
      e = exp(-min(abs(z), 600d0))
      total = 1 + e
      y = max(z, 0d0) + (log(total) + (e - (total - 1))/total)
      slope = merge(e, 1d0, z .lt. 0d0)/total
      end subroutine tbnn_softplus
