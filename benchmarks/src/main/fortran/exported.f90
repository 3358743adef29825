! The nanoseconds that the exported routine takes for S and dS/dE at a point.
program exported
  implicit none
  integer, parameter :: calls = 500000
  double precision :: c(6, 256), det(256), cof(6), w, s(6), d(6, 6), total
  integer(8) :: start, finish, rate
  integer :: k
  logical :: inside, ok

  call random_number(c)
  c = 0.2d0*(c - 0.5d0)
  c(1:3, :) = c(1:3, :) + 1
  do k = 1, 256
    call tbnn_cofactor(c(:, k), cof)
    det(k) = sqrt(c(1, k)*cof(1) + c(4, k)*cof(4) + c(5, k)*cof(5))
  end do
  total = 0
  call system_clock(start, rate)
  do k = 1, calls
    call tbnn_material(c(:, mod(k, 256) + 1), det(mod(k, 256) + 1), w, s, d, inside, ok)
    total = total + d(1, 1)
  end do
  call system_clock(finish)
  if (total > 0) print *, 1d9*(finish - start)/rate/calls
end program exported
