!     UMAT for 3D, plane strain, axisymmetric and plane stress elements.
!     A constant that is not given is 0.
!
!     PROPS(1)  1 for elements with HYBRID FORMULATION=TOTAL, or else 0
!     PROPS(2)  how many state variables the job must have: 0 or 1
!     PROPS(3)  for an anisotropic model: 1 with *ORIENTATION, or else 0
!     STATEV(1) if there is one: 1 outside the training region, else 0
!
!     At a state that it cannot evaluate, it lowers PNEWDT and leaves
!     every other output as it is.
!
!     WARNING: it cannot detect these mistakes, and gives wrong results.
!     - HYBRID FORMULATION=TOTAL with PROPS(1) = 0.
!     - An anisotropic model with *ORIENTATION and PROPS(3) = 0.
!     - Use as an ABAQUS or ABAQUSNL material of CalculiX, which takes
!       the stress in other axes. Export with --to calculix instead.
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
@ANISOTROPIC@
      double precision, parameter :: one(3,3) = reshape((/ 1d0, 0d0,
     &  0d0, 0d0, 1d0, 0d0, 0d0, 0d0, 1d0 /), (/ 3, 3 /))
      double precision, external :: tbnn_det
      integer, external :: tbnn_named
      double precision f(3,3), w, sigma(6), c(6,6), bulk(2), flags(3)
      integer m, i, j, place(6)
      logical inside, ok

      m = tbnn_named(cmname)
      flags = 0d0
      do i = 1, min(3, nprops)
        flags(i) = props(i)
      end do
      if (.not. all(abs(flags*(flags - 1)) .le. 0d0)) call tbnn_stop(
     &  cmname, 'each constant of *USER MATERIAL must be 0 or 1')
      call tbnn_require_states(cmname, flags(2), nstatv)
      if (all(abs(dfgrd1 - one) .le. 0d0)) then
        if (any(abs(dstran(1:ntens)) .gt. 1d-12) .and.
     &    (all(abs(dfgrd0 - one) .le. 0d0) .or.
     &    all(abs(dfgrd0) .le. 0d0))) call tbnn_stop(cmname,
     &    'there is strain but no deformation: the step needs NLGEOM')
      end if

      place = (/ 1, 2, 3, 4, 5, 6 /)
      f = dfgrd1
      if (nshr .lt. 3) then
        f(1:2,3) = 0d0
        f(3,1:2) = 0d0
      end if
      if (ndi .eq. 2) f(3,3) = 1d0
      if (anisotropic(m) .and. flags(3) .gt. 0d0) then
!       DROT is the identity wherever the axes turn with the material.
        if (tbnn_det(drot) .gt. 0.5d0 .and.
     &    any(abs(drot - one) .gt. 1d-6)) call tbnn_stop(cmname,
     &    'constant 3 is 1, but the section has no ORIENTATION')
        call tbnn_left_stretch(f)
      end if

      if (ndi .eq. 2) then
        place(3) = 4
        call tbnn_plane_stress(m, f, w, sigma, c, inside, ok)
      else if (ndi .ne. 3) then
        call tbnn_stop(cmname, 'trusses and beams are not supported')
        return
      else if (flags(1) .gt. 0d0) then
        call tbnn_hybrid(m, cmname, kinc, f, stress(ntens+1), w, sigma,
     &    c, bulk, inside, ok)
        if (ok) stress(ntens+2:ntens+3) = bulk
      else
        call tbnn_spatial(m, f, .true., w, sigma, c, inside, ok)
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

!     With *ORIENTATION, solids get R' F R = U R in the material's first
!     axes, and want the stress at U (Nolan, Lally and McGarry 2022).
!     Newton's method finds R, and U takes the place of U R.
      recursive subroutine tbnn_left_stretch(f)
      implicit none
      double precision f(3,3), r(3,3), cof(3,3), det
      double precision, external :: tbnn_det
      integer iteration, i, j, k(4)
      r = f
      do iteration = 1, 60
        det = tbnn_det(r)
        if (.not. det .gt. 0d0) return
        do j = 1, 3
          do i = 1, 3
            k = mod((/ i, i + 1, j, j + 1 /), 3) + 1
            cof(i,j) = r(k(1),k(3))*r(k(2),k(4))
     &        - r(k(1),k(4))*r(k(2),k(3))
          end do
        end do
        cof = (cof/det - r)/2
        r = r + cof
        if (all(abs(cof) .lt. 1d-9)) exit
      end do
      f = matmul(f, transpose(r))
      end subroutine tbnn_left_stretch

!     The total formulation of hybrid elements: the isochoric part at F,
!     and the volumetric part U at the element's own volume ratio jhat.
!     bulk is J U''(jhat) and J U'''(jhat).
      recursive subroutine tbnn_hybrid(m, name, increment, f, jhat, w,
     &  sigma, c, bulk, inside, ok)
      implicit none
      integer m, increment
      character(len=*) name
      double precision f(3,3), jhat, w, sigma(6), c(6,6), bulk(2)
      logical inside, ok
@SEPARABLE@
      double precision, external :: tbnn_det
      double precision det, shape(3,3), volumetric, u1(3), u2(6), u3(6)
      logical covered

      if (.not. separable(m)) call tbnn_stop(name, 'it has no ' //
     &  'volumetric part for a hybrid element: make constant 1 zero')
      det = tbnn_det(f)
      ok = det .gt. 0d0
      if (.not. ok) return
!     Without that formulation, STRESS ends before the place of jhat.
      ok = jhat .gt. min(1d0, det)/4 .and. jhat .lt. max(1d0, det)*4
      if (.not. ok) then
        if (increment .le. 1 .or. .not. abs(jhat) .gt. 1d-30) call
     &    tbnn_stop(name, 'constant 1 is 1, but the element is not ' //
     &    'hybrid with HYBRID FORMULATION=TOTAL')
        return
      end if
      shape = f*(jhat/det)**(1d0/3)
      call tbnn_spatial(m, shape, .true., w, sigma, c, inside, ok)
      if (.not. ok) return
      call tbnn_isochoric(m, 3d0, 3d0, jhat, volumetric, u1, u2, u3,
     &  covered)
      bulk = det*(/ u2(3), u3(6) /)
      sigma(1:3) = sigma(1:3) - u1(3)
      c(1:3,1:3) = c(1:3,1:3) - u1(3) - jhat*u2(3)
      sigma = sigma*jhat/det
      c = c*jhat/det
      sigma(1:3) = sigma(1:3) + u1(3)
      c(1:3,1:3) = c(1:3,1:3) + bulk(1)
      end subroutine tbnn_hybrid
