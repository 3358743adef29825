! Reads one point, with Ibar1, Ibar2 and J. It writes U, UI1, UI2, UI3 and the state variable.
program driver
  implicit none
  character(len=80) :: name = 'TBNN'
  integer :: incompressible = 0, nstatv = 1
  double precision :: x(3) = [3, 3, 1], props(1) = 1, u(2), ui1(3), ui2(6), ui3(6), state(1), z(1) = 0
  namelist /point/ name, x, incompressible, nstatv, props

  read (*, point)
  call uhyper(x(1), x(2), x(3), u, ui1, ui2, ui3, z(1), 1, name, incompressible, nstatv, state, 0, z, z, 1, props)
  write (*, '(*(es25.16e3))') u, ui1, ui2, ui3, state
end program driver
