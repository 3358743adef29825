!     Learned hyperelastic materials, written by tbnn.
!
@CONTENTS@
!
!     The file needs no other. Its tables are only ever read, so any
!     number of threads and MPI ranks may call it. A symmetric tensor
!     has the order 11, 22, 33, 12, 13, 23.
