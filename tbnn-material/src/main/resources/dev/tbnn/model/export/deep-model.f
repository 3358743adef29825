!     Model @K@: @NAME@
      recursive subroutine tbnn_model_@K@(x, bar, wanted, w, g, h, t,
     &  inside)
      implicit none
      double precision x(3), bar(5), w, g(3), h(3,3), t(3,3)
      logical wanted, inside
@SLABS@
      call tbnn_covers(size(slabs)/5, slabs, @BY_MODE@, bar, inside)
      call tbnn_coefficients_@K@(x, w, g, h)
      end subroutine tbnn_model_@K@
