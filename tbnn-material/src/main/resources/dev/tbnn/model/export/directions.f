!     The terms of split-pot that see a direction: with the Green strain
!     e, they are stress.e + e.stiffness.e/2, and some neurons. Each has
!     weights on e, J - 1, ln J and 1, its output weight and activation.
!     What acts through the volume alone is added to g and h, and the
!     rest to s and d. The bounds are the least C11, C22 and C33, and
!     the greatest of those and of five squares of shears.
      recursive subroutine tbnn_directions(bounds, stress, stiffness,
     &  count, neurons, c, cof, det, wanted, w, g, h, s, d, bounded)
      implicit none
      integer count, n, k
      double precision bounds(11), stress(6), stiffness(6,6)
      double precision neurons(11,count), c(6), cof(6), det
      double precision w, g(3), h(3,3), s(6), d(6,6)
      logical wanted, bounded
      double precision x(9), y(0:3), slope, bend, by_j, by_log, r, dz(6)

      bounded = all(c(1:3) .ge. bounds(1:3)) .and. all((/ c(1:3),
     &  c(4:6)**2, c(4)**2 + c(5)**2, c(6)**2 + (c(2) - c(3))**2/4 /)
     &  .le. bounds(4:11))
      x = (/ (c(1:3) - 1)/2, c(4:6), det - 1, log(det), 1d0 /)
      s = matmul(stiffness, x(1:6))
      w = w + dot_product(stress + s/2, x(1:6))
      s = s + stress
      d = stiffness
      r = 1/det**2
      by_j = 0d0
      by_log = 0d0
      do n = 1, count
        call tbnn_activation(int(neurons(11,n)),
     &    dot_product(neurons(1:9,n), x), y)
        w = w + neurons(10,n)*y(0)
        slope = neurons(10,n)*y(1)
        bend = neurons(10,n)*y(2)
        s = s + slope*neurons(1:6,n)
        by_j = by_j + slope*neurons(7,n)*det
        by_log = by_log + slope*neurons(8,n)
        if (.not. wanted) cycle
        dz = neurons(1:6,n) + (neurons(7,n)*det + neurons(8,n))*r*cof
        do k = 1, 6
          d(:,k) = d(:,k) + bend*dz(k)*dz
        end do
      end do
      g(3) = g(3) + (by_j + by_log)*r/2
      h(3,3) = h(3,3) - (by_j + 2*by_log)*r*r/4
      end subroutine tbnn_directions
