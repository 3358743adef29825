! Reads NDI, NSHR, Jhat (0 unless hybrid) and F by rows. For each state it writes PNEWDT, SSE,
! STATEV(1), STRESS, DDSDDE by rows, DDSDDE from a perturbation of F, and the two hybrid outputs.
program driver
  implicit none
  integer, parameter :: row(6) = [1, 2, 3, 1, 1, 2], col(6) = [1, 2, 3, 2, 3, 3]
  double precision, parameter :: step = 1d-7
  integer :: ndi, nshr, n, status, k, m, side
  double precision :: f(3, 3), moved(3, 3), e(3, 3), jhat, stress(9), d(36), flags(3)
  double precision :: other(9), unused(36), ignored(3), slopes(6, 6)

  do
    read (*, *, iostat=status) ndi, nshr, jhat, f
    if (status /= 0) exit
    f = transpose(f)
    n = ndi + nshr
    call evaluate(f, stress, d, flags)
    slopes = 0
    do k = 1, n
      m = merge(k, k - ndi + 3, k <= ndi)
      do side = -1, 1, 2
        e = 0
        e(row(m), col(m)) = side*step/2
        moved = f + matmul(e + transpose(e), f)
        call evaluate(moved, other, unused, ignored)
        slopes(1:n, k) = slopes(1:n, k) &
          + side*other(1:n)*(1 + merge(side*step, 0d0, m <= 3))/(2*step)
      end do
    end do
    write (*, '(*(es25.16e3))') flags, stress(1:n), transpose(reshape(d, [n, n])), &
      transpose(slopes(1:n, 1:n)), stress(n + 2:n + 3)
  end do

contains

  subroutine evaluate(gradient, sigma, tangent, out)
    double precision :: gradient(3, 3), sigma(9), tangent(36), out(3), z(9), props(1)
    integer :: steps(4)
    character(len=80) :: name
    name = 'TBNN'
    steps = 1
    z = 0
    sigma = 7
    sigma(n + 1) = jhat
    tangent = 7
    out = [1d36, 7d0, 7d0]
    props = merge(1, 0, jhat > 0)
    call umat(sigma, out(3:3), tangent, out(2), z(1), z(1), z(1), z, z, z(1), z, z, z, z(1), &
      z(1), z(1), z, z, name, ndi, nshr, n, 1, props, 1, z, z, out(1), z(1), z, gradient, &
      1, 1, 1, 1, steps, 1)
  end subroutine evaluate
end program driver
