      recursive subroutine tbnn_directions_@K@(c, cof, det, wanted, w,
     &  g, h, s, d, bounded)
      implicit none
      double precision c(6), cof(6), det, w, g(3), h(3,3), s(6), d(6,6)
      logical wanted, bounded
@BOUNDS@
@TENSORS@
@NEURONS@
      call tbnn_directions(bounds, tensors(1:6), tensors(7:42),
     &  size(neurons)/11, neurons, c, cof, det, wanted, w, g, h, s, d,
     &  bounded)
      end subroutine tbnn_directions_@K@
