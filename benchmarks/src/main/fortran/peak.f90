! The nanoseconds that one core takes for a fused multiply-add of doubles, with all in registers.
! COUNT should be twelve vectors: fewer wait on latency, and more may not fit the registers.
program peak
  implicit none
  integer, parameter :: rounds = 200000000
  double precision :: a(COUNT), factor
  integer(8) :: start, finish, rate
  integer :: round, i

  call random_number(a)
  factor = a(1)/2
  call system_clock(start, rate)
  do round = 1, rounds
    !GCC$ unroll 12
    do i = 1, size(a)
      a(i) = a(i)*factor + 1d0
    end do
  end do
  call system_clock(finish)
  if (sum(a) > 0) print *, 1d9*(finish - start)/rate/rounds/size(a)
end program peak
