! Reads one point, and passes it as the second of a block that starts at rest. It writes the stress,
! the energy per mass, two state variables and the strain increment in the thickness.
program driver
  include 'vaba_param.inc'
  character(len=80) :: name = 'TBNN'
  integer :: nshr = 3, nstatev = 2
  dimension stretch(6), strain(6), props(2), density(2), old(2, 6), u(2, 6), e(2, 6), stress(2, 6), state(2, 2)
  dimension energy(2), dissipated(2), z(2, 9)
  namelist /point/ name, nshr, nstatev, stretch, strain, props, density, time

  old = spread([1, 1, 1, 0, 0, 0], 1, 2)
  stretch = old(1, :)
  strain = 0
  props = [0, 2]
  density = 1
  time = 1
  z = 0
  stress = 0
  read (*, point)
  u = old
  u(2, :) = stretch
  e = spread(strain, 1, 2)
  call vumat(2, 3, nshr, nstatev, 0, 2, 0, time, time, time, name, z, z, props, density, e, z, z, old, z, z, &
    z, z, z, z, z, u, z, z, stress, state, energy, dissipated)
  write (*, '(*(es25.16e3))') stress(2, :), energy(2), state(2, :), e(2, 3)
end program driver
