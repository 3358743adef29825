!     The energy of an isotropic potential, and its derivatives by Ibar1
!     (1), Ibar2 (2) and J. u2 has the order 11, 22, JJ, 12, 1J, 2J, and
!     u3 the order 11J, 22J, 12J, 1JJ, 2JJ, JJJ.
      recursive subroutine tbnn_isochoric(m, i1bar, i2bar, j, w, u1, u2,
     &  u3, inside)
      implicit none
      integer m
      double precision i1bar, i2bar, j, w, u1(3), u2(6), u3(6)
      logical inside
@SHALLOW@
      double precision, parameter :: step = 2d-4
      double precision, parameter :: rule(2) = (/ 2d0/3, -1d0/12 /)/step
      double precision lnj, g(3), h(3,3), t(3,3), unused(3,3)
      integer k, side

      lnj = log(j)
!     A deep network has two exact derivatives. Its third comes from
!     central differences of the fourth order.
      t = 0d0
      do k = 1, merge(0, 2, shallow(m))
        do side = -1, 1, 2
          call tbnn_by_log_volume(m, i1bar, i2bar, lnj + side*k*step,
     &      .false., w, g, h, unused, inside)
          t = t + side*rule(k)*h
        end do
      end do
      call tbnn_by_log_volume(m, i1bar, i2bar, lnj, shallow(m), w, g, h,
     &  t, inside)
      u1 = (/ g(1), g(2), g(3)/j /)
      u2 = (/ h(1,1), h(2,2), (h(3,3) - g(3))/j**2, h(1,2), h(1,3)/j,
     &  h(2,3)/j /)
      u3 = (/ t(1,1)/j, t(2,2)/j, t(1,2)/j, (t(1,3) - h(1,3))/j**2,
     &  (t(2,3) - h(2,3))/j**2, (t(3,3) - 3*h(3,3) + 2*g(3))/j**3 /)
      end subroutine tbnn_isochoric

!     The same energy, with two derivatives by Ibar1, Ibar2 and ln J
      recursive subroutine tbnn_by_log_volume(m, i1bar, i2bar, lnj,
     &  wanted, w, g, h, t, inside)
      implicit none
      integer m
      double precision i1bar, i2bar, lnj, w, g(3), h(3,3), t(3,3)
      logical wanted, inside
@SHALLOW@
@DEVIATORIC@
!     Invariant k is a function of the shape, times J**rate(k).
      double precision, parameter :: rate(3) = (/ 2, 4, 6 /)/3d0
      double precision bar(5), x(3), scale(3), dx(3,3), a, c, bend(2)

      bar = (/ i1bar, i2bar, lnj, 0d0, exp(lnj*(1d0/3)) /)
      bar(4) = bar(5)**3
      scale = (/ bar(5)**2, bar(5)**4, bar(4)**2 /)
      a = i1bar - 3
      c = i1bar - i2bar
      x = scale*(/ i1bar, i2bar, 1d0 /)
      dx(:,1) = scale*(/ 1, 0, 0 /)
      dx(:,2) = scale*(/ 0, 1, 0 /)
      if (deviatoric(m)) then
        x(2:3) = scale(2:3)*(/ a*a/3 + a + c,
     &    c + a*(a + c)/3 + 2*a**3/27 /)
!       Nearer to a sphere, the invariants do not tell the shape's mode.
        if (x(2) .lt. 1d-10) x(2:3) = 0d0
        dx(2:3,1) = scale(2:3)*(/ 2*a/3 + 2, 1 + a + c/3 + 2*a*a/9 /)
        dx(2:3,2) = -scale(2:3)*(/ 1d0, 1 + a/3 /)
      end if
      call tbnn_model(m, x, bar, wanted, w, g, h, t, inside)
      if (shallow(m)) return

      dx(:,3) = rate*x
      bend = 0d0
      if (deviatoric(m)) bend = (/ g(2)*scale(2)*2/3
     &  + g(3)*scale(3)*(4*i1bar/9), -g(3)*scale(3)/3 /)
      h = matmul(transpose(dx), matmul(h, dx))
      h(1,1:2) = h(1,1:2) + bend
      h(:,3) = h(:,3) + matmul(rate*g, dx)
      h(2,1) = h(1,2)
      h(3,1:2) = h(1:2,3)
      g = matmul(g, dx)
      end subroutine tbnn_by_log_volume
