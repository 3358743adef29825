! Reads one point, with F by rows. It writes PNEWDT, the state variable, S and the 21 stiffnesses.
program driver
  implicit none
  double precision, parameter :: one(3, 3) = reshape([1, 0, 0, 0, 1, 0, 0, 0, 1], [3, 3])
  character(len=80) :: name = 'TBNN'
  integer :: ones(3) = 1, nstate = 1, iorien = 0
  double precision :: f(3, 3) = one, det = 1, props(1) = 0, orab(7) = 0, place(3) = 0
  double precision :: e(3, 3), s(6), stiff(21), z(21) = 0, state(1), pnewdt = -1
  logical :: nlgeom = .true.
  namelist /point/ name, f, det, props, nstate, nlgeom, iorien, orab, place

  read (*, point)
  f = transpose(f)
  e = merge((matmul(transpose(f), f) - one)/2, (f + transpose(f))/2 - one, nlgeom)
  call umat_user(name, 1, 1, -101, props, [e(1, 1), e(2, 2), e(3, 3), e(1, 2), e(1, 3), e(2, 3)], z, z, z, &
    z(1), f, det, ones, z(1), z(1), z(1), z(1), 0, 0, ones, nstate, z, state, s, stiff, iorien, place, orab, &
    pnewdt, ones)
  write (*, '(*(es25.16e3))') pnewdt, state, s, stiff
end program driver
