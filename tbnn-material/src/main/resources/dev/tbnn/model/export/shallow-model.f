!     Model @K@: @NAME@
!     In order, its features are:
@FEATURE_NAMES@
      recursive subroutine tbnn_model_@K@(x, bar, wanted, w, g, h, t,
     &  inside)
      implicit none
      double precision x(3), bar(5), w, g(3), h(3,3), t(3,3)
      logical wanted, inside
@SLABS@
@PLAN@
@WEIGHTS@
      call tbnn_covers(size(slabs)/5, slabs, @BY_MODE@, bar, inside)
      call tbnn_shallow(plan, weights, bar, wanted, w, g, h, t)
      end subroutine tbnn_model_@K@
