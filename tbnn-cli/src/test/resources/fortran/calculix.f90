! Reads E with tensor shear, and det F. For each state it writes PNEWDT, the state variable, S and
! the 21 stiffnesses.
program driver
  implicit none
  integer :: status, ones(3) = 1
  double precision :: e(6), det, s(6), stiff(21), z(21) = 0, state(1), pnewdt
  character(len=80) :: name = 'TBNN'

  do
    read (*, *, iostat=status) e, det
    if (status /= 0) exit
    pnewdt = -1
    call umat_user(name, 1, 1, -101, z, e, z, z, z, z(1), z, det, ones, z(1), z(1), z(1), z(1), &
      0, 0, ones, 1, z, state, s, stiff, 0, z, z, pnewdt, ones)
    write (*, '(*(es25.16e3))') pnewdt, state, s, stiff
  end do
end program driver
