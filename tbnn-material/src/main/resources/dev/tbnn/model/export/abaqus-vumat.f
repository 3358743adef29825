!     VUMAT for solids and plane stress, in the precision that
!     vaba_param.inc declares. A constant that is not given is 0.
!
!     PROPS(1)  1 for shells, membranes and plane stress, or else 0
!     PROPS(2)  how many state variables the job must have: 0, 1 or 2
!     State 1   if there is one: 1 outside the training region, else 0
!     State 2   if there is one: the logarithmic strain in the thickness
!
!     WARNING: Abaqus passes the same arguments for plane stress as for
!     plane strain. With a wrong PROPS(1) the results are wrong.
      recursive subroutine vumat(nblock, ndir, nshr, nstatev, nfieldv,
     &  nprops, lanneal, stepTime, totalTime, dt, cmname, coordMp,
     &  charLength, props, density, strainInc, relSpinInc, tempOld,
     &  stretchOld, defgradOld, fieldOld, stressOld, stateOld,
     &  enerInternOld, enerInelasOld, tempNew, stretchNew, defgradNew,
     &  fieldNew, stressNew, stateNew, enerInternNew, enerInelasNew)
      include 'vaba_param.inc'
      character(len=80) cmname
      integer nblock, ndir, nshr, nstatev, nfieldv, nprops, lanneal
      dimension coordMp(*), charLength(*), props(*), density(nblock),
     &  strainInc(nblock,ndir+nshr), relSpinInc(*), tempOld(*),
     &  stretchOld(nblock,ndir+nshr), defgradOld(*), fieldOld(*),
     &  stressOld(nblock,ndir+nshr), stateOld(nblock,*),
     &  enerInternOld(nblock), enerInelasOld(nblock), tempNew(*),
     &  stretchNew(nblock,ndir+nshr), defgradNew(*), fieldNew(*),
     &  stressNew(nblock,ndir+nshr), stateNew(nblock,*),
     &  enerInternNew(nblock), enerInelasNew(nblock)
      integer, parameter :: host = kind(dt)
      double precision, external :: tbnn_det
      integer, external :: tbnn_named
      double precision f(3,3), before(3,3), w, sigma(6), c(6,6), e(6)
      double precision thickness
      integer m, k, n, place(6)
      logical plane, first, inside, ok

      m = tbnn_named(cmname)
      n = ndir + nshr
      plane = ndir .eq. 2
      if (nprops .ge. 1) then
        if (abs(props(1)*(props(1) - 1)) .gt. 0) call tbnn_stop(cmname,
     &    'constant 1 of *USER MATERIAL must be 0 or 1')
        plane = plane .or. props(1) .gt. 0
      end if
      if (nprops .ge. 2)
     &  call tbnn_require_states(cmname, dble(props(2)), nstatev)
      if (ndir .lt. 2)
     &  call tbnn_stop(cmname, 'trusses and beams are not supported')
      if (plane .and. nshr .gt. 1) call tbnn_stop(cmname,
     &  'constant 1 is 1 for plane stress, but the element is a solid')
      place = (/ 1, 2, merge(4, 3, ndir .eq. 2), 4, 6, 5 /)
!     The first call has made-up strains, to find the speed of waves.
      first = abs(stepTime) + abs(totalTime) .le. 0

      do k = 1, nblock
        call as_matrix(stretchOld, before)
        call as_matrix(stretchNew, f)
        if (first)
     &    f = reshape((/ 1, 0, 0, 0, 1, 0, 0, 0, 1 /), (/ 3, 3 /))
        if (plane .and. .not. first) then
          call tbnn_plane_stress(m, f, w, sigma, c, inside, ok)
        else
          call tbnn_spatial(m, f, first, w, sigma, c, inside, ok)
        end if
        if (.not. ok) call tbnn_stop(cmname,
     &    'an element is inverted, or stretched beyond all bounds')
        stateNew(k,1:nstatev) = stateOld(k,1:nstatev)
        enerInternNew(k) = enerInternOld(k)
        enerInelasNew(k) = enerInelasOld(k)
        if (first) then
          call respond_linearly()
        else
          call store()
        end if
      end do

      contains

      subroutine as_matrix(stretches, u)
      real(host) stretches(nblock,ndir+nshr)
      double precision u(3,3), s(6)
      s = (/ 1, 1, 1, 0, 0, 0 /)
      s(place(1:n)) = dble(stretches(k,:))
      u(:,1) = (/ s(1), s(4), s(5) /)
      u(:,2) = (/ s(4), s(2), s(6) /)
      u(:,3) = (/ s(5), s(6), s(3) /)
      end subroutine as_matrix

      subroutine respond_linearly()
      e = 0d0
      e(place(1:n)) = dble(strainInc(k,:))
      e(4:6) = 2*e(4:6)
      if (plane) then
        e(3) = 0d0
        e(3) = -dot_product(c(3,:), e)/c(3,3)
        if (ndir .eq. 3) strainInc(k,3) = real(e(3), host)
      end if
      sigma = matmul(c, e)
      stressNew(k,:) = stressOld(k,:) + real(sigma(place(1:n)), host)
      end subroutine respond_linearly

      subroutine store()
      if (plane) then
        sigma(3) = 0d0
        if (nstatev .ge. 2) before(3,3) = exp(dble(stateOld(k,2)))
        thickness = log(f(3,3))
        if (nstatev .ge. 2) stateNew(k,2) = real(thickness, host)
        if (ndir .eq. 3)
     &    strainInc(k,3) = real(thickness - log(before(3,3)), host)
      end if
      stressNew(k,:) = real(sigma(place(1:n)), host)
      if (nstatev .ge. 1) stateNew(k,1) = merge(0, 1, inside)
!     The energy is per mass, and the density is that at mid-increment.
      if (density(k) .gt. 0) enerInternNew(k) = real(2*w/density(k)
     &  /(tbnn_det(before) + tbnn_det(f)), host)
      end subroutine store
      end subroutine vumat
