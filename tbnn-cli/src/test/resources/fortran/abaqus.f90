! Reads one point, with F by rows and Jhat for a hybrid element. It writes PNEWDT, SSE, STATEV(1),
! STRESS, DDSDDE by rows, DDSDDE from a perturbation of F, and the two hybrid outputs.
program driver
  implicit none
  integer, parameter :: row(6) = [1, 2, 3, 1, 1, 2], col(6) = [1, 2, 3, 2, 3, 3]
  double precision, parameter :: step = 1d-7, one(3, 3) = reshape([1, 0, 0, 0, 1, 0, 0, 0, 1], [3, 3])
  character(len=80) :: name = 'TBNN'
  integer :: ndi = 3, nshr = 3, nstatv = 1, nprops = 3, n, k, m, side
  double precision :: f(3, 3) = one, before(3, 3) = one, drot(3, 3) = one, jhat = 0, props(3) = 0, dstran(6) = 0
  double precision :: moved(3, 3), e(3, 3), stress(9), d(36), flags(3)
  double precision :: other(9), unused(36), ignored(3), slopes(6, 6)
  namelist /point/ name, ndi, nshr, nstatv, nprops, f, before, drot, jhat, props, dstran

  read (*, point)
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
      slopes(1:n, k) = slopes(1:n, k) + side*other(1:n)*(1 + merge(side*step, 0d0, m <= 3))/(2*step)
    end do
  end do
  write (*, '(*(es25.16e3))') flags, stress(1:n), transpose(reshape(d, [n, n])), &
    transpose(slopes(1:n, 1:n)), stress(n + 2:n + 3)

contains

  subroutine evaluate(gradient, sigma, tangent, out)
    double precision :: gradient(3, 3), sigma(9), tangent(36), out(3), z(9)
    integer :: steps(4)
    steps = 1
    z = 0
    sigma = 7
    sigma(n + 1) = jhat
    tangent = 7
    out = [1d36, 7d0, 7d0]
    call umat(sigma, out(3:3), tangent, out(2), z(1), z(1), z(1), z, z, z(1), z, dstran, z, z(1), &
      z(1), z(1), z, z, name, ndi, nshr, n, nstatv, props, nprops, z, drot, out(1), z(1), before, gradient, &
      1, 1, 1, 1, steps, 1)
  end subroutine evaluate
end program driver
