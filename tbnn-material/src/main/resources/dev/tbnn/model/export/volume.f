!     The first three derivatives of the volumetric energy U(J)
      recursive subroutine tbnn_volume(j, u)
      implicit none
      double precision j, u(3), c, x(3), w, g(3), h(3,3), bylnj(3)
      c = j**(2d0/3)
      x = (/ 3*c, 3*c*c, j*j /)
      call tbnn_shallow(x, w, g, h, bylnj)
      u(1) = bylnj(1)/j
      u(2) = (bylnj(2) - bylnj(1))/j**2
      u(3) = (bylnj(3) - 3*bylnj(2) + 2*bylnj(1))/j**3
      end subroutine tbnn_volume
