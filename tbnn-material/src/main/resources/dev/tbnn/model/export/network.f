!     The energy, g(a) and h(a,b) = dg(a)/dI(b) at invariants x. Each
!     output of the network is a term of one coefficient of the basis,
!     times a power of K2 = |dev C|. A term on the axis asks the network
!     at (tr C, 0, 0).
      recursive subroutine tbnn_coefficients_@K@(x, w, g, h)
      implicit none
      double precision x(3), w, g(3), h(3,3)
      character(len=*), parameter :: inputs = '@INPUTS@'
      character(len=*), parameter :: basis = '@BASIS@'
      integer, parameter :: terms = @TERMS@, rest = @REST@
      integer, parameter :: owner(terms) = (/ @OWNERS@ /)
      integer, parameter :: order(terms) = (/ @POWERS@ /)
      integer, parameter :: axis(terms) = (/ @AXES@ /)
      double precision v(10,3), u(10,3), c(10,3), factor(10,terms)
      double precision y(10,terms), curvature(10), mix(terms), t(10)
      integer k, side
      logical potential, spherical
!     The stress and the energy of the bare network at rest
@OFFSET@

      potential = basis .eq. 'GRADIENTS'
      spherical = inputs .eq. 'CRISCIONE' .and. x(2) .lt. 1d-40
      v = variables(x)
      c = 0d0
      do side = 0, maxval(axis)
        u = v
        if (side .eq. 1 .or. spherical) then
          u(:,2:3) = 0d0
        else if (inputs .eq. 'CRISCIONE') then
          u(:,2) = root(2*v(:,2))
          u(:,3) = times(v(:,3), power(2*v(:,2), -1.5d0))
        else if (inputs .eq. 'SMOOTH_DEVIATORIC') then
          u(:,2) = 2*v(:,2)
        end if
        do k = 1, terms
          if (axis(k) .ne. side) then
            factor(:,k) = 0d0
          else if (order(k) .eq. 0) then
            factor(:,k) = constant(1d0)
          else if (spherical .and. side .eq. 0) then
            factor(:,k) = 0d0
          else if (order(k) .eq. 2) then
            factor(:,k) = 2*v(:,2)
          else
            factor(:,k) = power(2*v(:,2), order(k)/2d0)
          end if
        end do
        mix = factor(1,:)
        t(1:3) = u(1,:)
        call tbnn_network_@K@(t, mix, potential, y, curvature)
        do k = 1, terms
          c(:,owner(k)) = c(:,owner(k))
     &      + times(factor(:,k), compose(y(:,k), u))
        end do
        if (potential) c(:,1) = c(:,1) + compose(curvature, u)
      end do

      if (potential) then
        w = c(1,1) - offset(2)
     &    - offset(1)/2*(x(rest) - merge(3, 1, rest .eq. 1))
        g = c(2:4,1)
        h = hessian(c(:,1))
      else
        call to_gradients()
        w = 0d0
        g = c(1,:)/2
        h = transpose(c(2:4,:))/2
      end if
      g(rest) = g(rest) - offset(1)/2

      contains

!     From the variant's basis to the gradients of the invariants
      subroutine to_gradients()
      if (basis .eq. 'MONOTONE') then
        c(:,3) = times(c(:,3), power(v(:,3), -1d0))
      else if (basis .eq. 'POWERS') then
        call polynomial(0d0)
      else if (basis .eq. 'ST_VENANT_C') then
        call polynomial(0d0)
        call times_c(0d0)
      else if (basis .eq. 'ST_VENANT_E') then
        c = c*spread((/ 0.5d0, 0.25d0, 0.125d0 /), 1, 10)
        call polynomial(1d0)
        call times_c(1d0)
      else if (basis .eq. 'ORTHOGONAL_SQUARE') then
        c(:,2) = c(:,2) - 3*times(c(:,3), v(:,3))
        c(:,3) = 2*times(c(:,3), v(:,2))
      else
        if (basis .eq. 'ORTHOGONAL_INVERSE') then
          t = times(times(v(:,1), v(:,1))/9 - v(:,2), v(:,1)/3) + v(:,3)
          c(:,3) = times(c(:,3), power(t, -1d0))
        end if
        if (.not. spherical) c(:,2) = c(:,2)
     &    - 1.5d0*times(times(c(:,3), v(:,3)), power(v(:,2), -1d0))
      end if
      end subroutine to_gradients

!     c1 I + c2 X + c3 X**2 for X = C - shift I, by Horner's rule
      subroutine polynomial(shift)
      double precision shift, first(10)
      first = c(:,1)
      c(:,1) = c(:,2) + times(c(:,3), v(:,1) - constant(shift))
      c(:,2) = -c(:,3)
      c(:,3) = 0d0
      call times_c(shift)
      c(:,1) = c(:,1) + first
      end subroutine polynomial

!     Multiplies by C - shift I, by way of Cayley and Hamilton
      subroutine times_c(shift)
      double precision shift, first(10)
      first = times(c(:,1), v(:,1) - constant(shift))
     &  + times(c(:,2), v(:,2)) + times(c(:,3), v(:,3))
      c(:,3) = -shift*c(:,3) - c(:,2)
      c(:,2) = -shift*c(:,2) - c(:,1)
      c(:,1) = first
      end subroutine times_c

@JETS@
      end subroutine tbnn_coefficients_@K@

!     The outputs y and their gradients, which go forward together. If
!     wanted, an adjoint sweep gives the Hessian of sum(mix*y).
      recursive subroutine tbnn_network_@K@(x, mix, wanted, y,
     &  curvature)
      implicit none
      integer, parameter :: layers = @LAYERS@, widest = @WIDEST@
      integer, parameter :: terms = @TERMS@
      integer, parameter :: sizes(0:layers) = (/
@SIZES@ /)
      double precision x(3), mix(terms), y(10,terms), curvature(10)
      logical wanted
      double precision z(4,widest,layers), slope(widest,layers)
      double precision a(4,widest), back(widest), next(widest), t(4)
      double precision sums(widest,4)
      integer start(layers), l, m, n, i, o
!     For each layer: a row of weights for each neuron, then the biases
@WEIGHTS@
@SCALING@

      a = 0d0
      do i = 1, 3
        a(2:4,i) = matrix(3*i-2:3*i)
        a(1,i) = sum(a(2:4,i)*(x - centre))
      end do
      start(1) = 0
      do l = 1, layers
        m = sizes(l-1)
        n = sizes(l)
!       With the neurons innermost, no addition waits for the last one.
        sums(1:n,1) = weights(start(l)+m*n+1:start(l)+m*n+n)
        sums(1:n,2:4) = 0d0
        do i = 1, m
          do o = 1, n
            sums(o,:) = sums(o,:) + weights(start(l)+m*(o-1)+i)*a(:,i)
          end do
        end do
        z(:,1:n,l) = transpose(sums(1:n,:))
        if (l .eq. layers) exit
        start(min(l + 1, layers)) = start(l) + (m + 1)*n
        do o = 1, n
          call tbnn_softplus(z(1,o,l), a(1,o), slope(o,l))
          a(2:4,o) = slope(o,l)*z(2:4,o,l)
        end do
      end do
      y = 0d0
      do o = 1, terms
        y(1:4,o) = scales(o)*z(:,o,layers)
      end do

      curvature = 0d0
      if (.not. wanted) return
      back(1:terms) = mix*scales
      do l = layers - 1, 1, -1
        m = sizes(l)
        next(1:m) = 0d0
        do o = 1, sizes(l+1)
          i = start(l+1) + m*(o - 1)
          next(1:m) = next(1:m) + back(o)*weights(i+1:i+m)
        end do
        back(1:m) = next(1:m)*slope(1:m,l)
        do o = 1, m
          t = back(o)*(1 - slope(o,l))*z(:,o,l)
          curvature(5:7) = curvature(5:7) + t(2:4)*z(2:4,o,l)
          curvature(8:9) = curvature(8:9) + t(2)*z(3:4,o,l)
          curvature(10) = curvature(10) + t(3)*z(4,o,l)
        end do
      end do
      end subroutine tbnn_network_@K@
