!     This model couples shape and volume, so it has no U(J).
      recursive subroutine tbnn_volume(j, u)
      implicit none
      double precision j, u(3)
      u = j
      error stop 'tbnn: no total hybrid formulation. Set PROPS(1) to 0'
      end subroutine tbnn_volume
