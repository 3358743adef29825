!     UMAT for 3D, plane strain, axisymmetric and plane stress elements.
!
!     PROPS(1)  0, or 1 for elements with HYBRID FORMULATION=TOTAL
!     STATEV(1) if there is one: 1 outside the training region, else 0
!
!     At a state that it cannot evaluate, it lowers PNEWDT and leaves
!     every other output as it is.
      recursive subroutine umat(stress, statev, ddsdde, sse, spd, scd,
     &  rpl, ddsddt, drplde, drpldt, stran, dstran, time, dtime, temp,
     &  dtemp, predef, dpred, cmname, ndi, nshr, ntens, nstatv, props,
     &  nprops, coords, drot, pnewdt, celent, dfgrd0, dfgrd1, noel, npt,
     &  layer, kspt, jstep, kinc)
      implicit none
      character(len=80) cmname
      integer ndi, nshr, ntens, nstatv, nprops, noel, npt, layer, kspt
      integer jstep(*), kinc
      double precision stress(*), statev(*), ddsdde(ntens,ntens), sse
      double precision spd, scd, rpl, ddsddt(*), drplde(*), drpldt
      double precision stran(*), dstran(*), time(2), dtime, temp, dtemp
      double precision predef(*), dpred(*), props(*), coords(3)
      double precision drot(3,3), pnewdt, celent
      double precision dfgrd0(3,3), dfgrd1(3,3)
      double precision f(3,3), w, sigma(6), c(6,6), bulk(2)
      integer i, j, place(6)
      logical hybrid, inside, ok

      bulk = 0d0
      hybrid = .false.
      if (nprops .ge. 1 .and. ndi .eq. 3) hybrid = props(1) .gt. 0.5d0
      place = (/ 1, 2, 3, 4, 5, 6 /)
      f = dfgrd1
      if (nshr .lt. 3) then
        f(1:2,3) = 0d0
        f(3,1:2) = 0d0
      end if

      if (ndi .eq. 2) then
        place(3) = 4
        call tbnn_plane_stress(f, w, sigma, c, inside, ok)
      else if (ndi .eq. 3 .and. hybrid) then
        call tbnn_hybrid(f, stress(ntens+1), w, sigma, c, bulk, inside,
     &    ok)
        if (ok) stress(ntens+2:ntens+3) = bulk
      else if (ndi .eq. 3) then
        call tbnn_spatial(f, w, sigma, c, inside, ok)
      else
        error stop 'tbnn: trusses and beams are not supported'
      end if
      if (.not. ok) then
        pnewdt = min(pnewdt, 0.25d0)
        return
      end if

      do j = 1, ntens
        stress(j) = sigma(place(j))
        do i = 1, ntens
          ddsdde(i,j) = c(place(i),place(j))
        end do
      end do
      sse = w
      if (nstatv .ge. 1) statev(1) = merge(0d0, 1d0, inside)
      end subroutine umat

!     The Cauchy stress, and the tangent of the Jaumann rate of the
!     Kirchhoff stress over J.
      recursive subroutine tbnn_spatial(f, w, sigma, c, inside, ok)
      implicit none
      double precision f(3,3), w, sigma(6), c(6,6)
      logical inside, ok
      integer, parameter :: row(6) = (/ 1, 2, 3, 1, 1, 2 /)
      integer, parameter :: col(6) = (/ 1, 2, 3, 2, 3, 3 /)
      double precision, external :: tbnn_det
      double precision cg(6), s(6), d(6,6), push(6,6), t(3,3), det
      integer m, n, i, j, k, l

      det = tbnn_det(f)
      do m = 1, 6
        cg(m) = dot_product(f(:,row(m)), f(:,col(m)))
      end do
      call tbnn_material(cg, det, w, s, d, inside, ok)
      if (.not. ok) return

      do n = 1, 6
        k = row(n)
        l = col(n)
        do m = 1, 6
          push(m,n) = f(row(m),k)*f(col(m),l)
          if (n .gt. 3) push(m,n) = push(m,n) + f(row(m),l)*f(col(m),k)
        end do
      end do
      sigma = matmul(push, s)/det
      d = matmul(push, d)
      c = matmul(d, transpose(push))/det

      do m = 1, 6
        t(row(m),col(m)) = sigma(m)/2
        t(col(m),row(m)) = sigma(m)/2
      end do
      do n = 1, 6
        k = row(n)
        l = col(n)
        do m = 1, 6
          i = row(m)
          j = col(m)
          if (i .eq. k) c(m,n) = c(m,n) + t(j,l)
          if (j .eq. l) c(m,n) = c(m,n) + t(i,k)
          if (i .eq. l) c(m,n) = c(m,n) + t(j,k)
          if (j .eq. k) c(m,n) = c(m,n) + t(i,l)
        end do
      end do
      ok = all(abs(c) .le. huge(det))
      end subroutine tbnn_spatial

!     Finds the thickness stretch that frees the faces, by Newton's
!     method on its logarithm within a bracket, and condenses c.
      recursive subroutine tbnn_plane_stress(f, w, sigma, c, inside, ok)
      implicit none
      double precision f(3,3), w, sigma(6), c(6,6)
      logical inside, ok
      double precision, parameter :: thinning =
     &  @THINNING@
      double precision area, strain, step, below, above, third(6)
      integer iteration, j
      logical converged

      area = f(1,1)*f(2,2) - f(1,2)*f(2,1)
      ok = area .gt. 0d0
      if (.not. ok) return
      strain = -thinning*log(area)
      below = -huge(area)
      above = huge(area)
      converged = .false.
      do iteration = 1, 80
        f(3,3) = exp(strain)
        call tbnn_spatial(f, w, sigma, c, inside, ok)
        if (.not. ok) return
        if (converged) then
          third = c(:,3)/c(3,3)
          do j = 1, 6
            c(:,j) = c(:,j) - third*c(3,j)
          end do
          ok = all(abs(c) .le. huge(area))
          return
        end if
        if (sigma(3) .lt. 0d0) below = strain
        if (sigma(3) .gt. 0d0) above = strain
        step = -sigma(3)/c(3,3)
        converged = abs(step) .lt. 1d-9
        if (.not. converged) then
          if (c(3,3) .le. 0d0 .or. abs(step) .ge. 0.25d0)
     &      step = sign(0.25d0, -sigma(3))
          if (strain + step .le. below .or. strain + step .ge. above)
     &      step = (below + above)/2 - strain
        end if
        strain = strain + step
      end do
      ok = .false.
      end subroutine tbnn_plane_stress

!     The total formulation of hybrid elements: the isochoric part at F,
!     and the volumetric part U at the element's own volume ratio jhat.
!     bulk is J U''(jhat) and J U'''(jhat).
      recursive subroutine tbnn_hybrid(f, jhat, w, sigma, c, bulk,
     &  inside, ok)
      implicit none
      double precision f(3,3), jhat, w, sigma(6), c(6,6), bulk(2)
      logical inside, ok
      double precision, external :: tbnn_det
      double precision det, shape(3,3), u(3)

      det = tbnn_det(f)
      ok = det .gt. 0d0 .and. jhat .gt. 0d0
      if (.not. ok) return
      shape = f*(jhat/det)**(1d0/3)
      call tbnn_spatial(shape, w, sigma, c, inside, ok)
      if (.not. ok) return
      call tbnn_volume(jhat, u)
      bulk = det*u(2:3)
      sigma(1:3) = sigma(1:3) - u(1)
      c(1:3,1:3) = c(1:3,1:3) - u(1) - jhat*u(2)
      sigma = sigma*jhat/det
      c = c*jhat/det
      sigma(1:3) = sigma(1:3) + u(1)
      c(1:3,1:3) = c(1:3,1:3) + bulk(1)
      end subroutine tbnn_hybrid

      function tbnn_det(f)
      implicit none
      double precision tbnn_det, f(3,3)
      tbnn_det = f(1,1)*(f(2,2)*f(3,3) - f(2,3)*f(3,2))
     &  - f(1,2)*(f(2,1)*f(3,3) - f(2,3)*f(3,1))
     &  + f(1,3)*(f(2,1)*f(3,2) - f(2,2)*f(3,1))
      end function tbnn_det
