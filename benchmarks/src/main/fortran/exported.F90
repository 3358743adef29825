! The nanoseconds that an exported routine takes at a point, in the best of some rounds.
! Define one of UMAT, UHYPER, VUMAT and CALCULIX.
program exported
  implicit none
  integer, parameter :: points = 128, passes = 200, rounds = 30
  double precision, parameter :: one(3, 3) = reshape([1, 0, 0, 0, 1, 0, 0, 0, 1], [3, 3])
  character(len=80) :: name = 'TBNN'
  double precision :: f(3, 3, points), c(3, 3), strains(6, points), invariants(3, points), j
  double precision :: stretches(points, 6), zeros(points, 9) = 0, ones(points) = 1, out(points, 9, 4), best = huge(best)
  integer(8) :: start, finish, rate
  integer :: k, pass, round, steps(4) = 1

  call random_number(f)
  do k = 1, points
    f(:, :, k) = one + 0.4d0*(f(:, :, k) - 0.5d0)
    c = matmul(transpose(f(:, :, k)), f(:, :, k))
    j = dot_product(f(:, 1, k), cshift(f(:, 2, k), 1)*cshift(f(:, 3, k), 2) - cshift(f(:, 2, k), 2)*cshift(f(:, 3, k), 1))
    strains(:, k) = [c(1, 1) - 1, c(2, 2) - 1, c(3, 3) - 1, c(1, 2), c(1, 3), c(2, 3)]/2
    stretches(k, :) = strains(:, k) + [1, 1, 1, 0, 0, 0]
    c = c*j**(-2d0/3)
    invariants(:, k) = [sum(c*one), (sum(c*one)**2 - sum(c*c))/2, j]
  end do
  do round = 1, rounds
    call system_clock(start, rate)
    do pass = 1, passes
      call all_points()
    end do
    call system_clock(finish)
    best = min(best, 1d9*(finish - start)/rate/(points*passes))
  end do
  print *, best

contains

  subroutine all_points()
#ifdef VUMAT
    call vumat(points, 3, 3, 1, 0, 0, 0, 1d0, 1d0, 1d0, name, zeros, zeros, zeros, ones, zeros, zeros, zeros, stretches, &
      zeros, zeros, zeros, zeros, zeros, zeros, zeros, stretches, zeros, zeros, out(:, :, 1), out(:, :, 2), &
      out(:, :, 3), out(:, :, 4))
#else
    do k = 1, points
#if defined UMAT
      call umat(out(:, 1, 1), out(:, 2, 1), out(:, 3, 1), out(1, 4, 1), 0d0, 0d0, 0d0, zeros, zeros, 0d0, zeros, zeros, &
        zeros, 1d0, 0d0, 0d0, zeros, zeros, name, 3, 3, 6, 1, zeros, 3, zeros, one, out(1, 5, 1), 1d0, one, f(:, :, k), &
        1, 1, 1, 1, steps, 1)
#elif defined UHYPER
      call uhyper(invariants(1, k), invariants(2, k), invariants(3, k), out(:, 1, 1), out(:, 2, 1), out(:, 3, 1), &
        out(:, 4, 1), 0d0, 1, name, 0, 1, out(:, 5, 1), 0, zeros, zeros, 1, zeros)
#else
      call umat_user(name, 1, 1, -101, zeros, strains(:, k), zeros, zeros, one, 1d0, f(:, :, k), 1d0, steps, 0d0, 1d0, &
        1d0, 1d0, 0, 0, steps, 1, zeros, out(:, 1, 1), out(:, 2, 1), out(:, 3, 1), 0, zeros, zeros, out(1, 4, 1), steps)
#endif
    end do
#endif
  end subroutine all_points
end program exported

subroutine xit()
end subroutine xit

subroutine xplb_exit()
end subroutine xplb_exit
