/* Lets mtest call the exported UMAT, or with -DEXPLICIT the VUMAT. It reads a behaviour's description
   from symbols, and passes null for the arguments that its own behaviours do not use. */
#include <stddef.h>
#include <string.h>

#ifdef EXPLICIT
const char *T_mfront_interface = "AbaqusExplicit";
#else
const char *T_mfront_interface = "Abaqus";
#endif
const char *T_mfront_ept = "T";
const char *T_ModellingHypotheses[] = {"Tridimensional"};
const char *T_Gradients[] = {"DeformationGradient"}, *T_ThermodynamicForces[] = {"Stress"};
const char *T_InternalStateVariables[] = {"outside"};
int T_GradientsTypes[] = {3}, T_ThermodynamicForcesTypes[] = {1}, T_InternalStateVariablesTypes[] = {0};
const void *T_TangentOperatorBlocks, *T_MaterialProperties, *T_ExternalStateVariables,
    *T_ExternalStateVariablesTypes, *T_Parameters, *T_ParametersTypes;
unsigned short T_mfront_mkt = 1, T_nModellingHypotheses = 1, T_nMainVariables = 1, T_nGradients = 1,
    T_nThermodynamicForces = 1, T_nInternalStateVariables = 1, T_BehaviourType = 2, T_BehaviourKinematic = 3,
    T_TemperatureRemovedFromExternalStateVariables = 1, T_UsableInPurelyImplicitResolution = 1,
    T_nTangentOperatorBlocks, T_SymmetryType, T_ElasticSymmetryType, T_nMaterialProperties,
    T_nExternalStateVariables, T_nParameters, T_requiresStiffnessTensor,
    T_requiresThermalExpansionCoefficientTensor, T_ComputesInternalEnergy, T_ComputesDissipatedEnergy;

void T_setOutOfBoundsPolicy(int policy) {}

typedef void *P;
static char name[80];
static double zeros[9];

#ifdef EXPLICIT
void vumat_();

void T_3D(P nblock, P ndir, P nshr, P nstatev, P nfieldv, P nprops, P anneal, P step, P total, P dt, P cmname,
          P place, P length, P props, P density, P strain, P spin, P t0, P u0, P f0, P field0, P stress0,
          P state0, P energy0, P lost0, P t1, P u1, P f1, P field1, P stress1, P state1, P energy1, P lost1) {
  memcpy(memset(name, ' ', 80), MATERIAL, strlen(MATERIAL));
  vumat_(nblock, ndir, nshr, nstatev, nfieldv, nprops, zeros, step, total, dt, name, zeros, zeros, props, density,
         strain, zeros, t0, u0, f0, zeros, stress0, state0, energy0, lost0, t1, u1, f1, zeros, stress1, state1,
         energy1, lost1, (size_t) 80);
}
#else
void umat_();

void T_3D(P stress, P state, P tangent, P sse, P spd, P scd, P rpl, P ddsddt, P drplde, P drpldt, P stran,
          P dstran, P time, P dt, P t, P dtemp, P field, P dfield, P cmname, P ndi, P nshr, int *ntens, P nstatv,
          P props, P nprops, P place, P drot, P pnewdt, P length, P f0, P f1, P noel, P npt, P layer, P kspt,
          P step) {
  int direct = 3, shears = *ntens - 3, one = 1;
  memcpy(memset(name, ' ', 80), MATERIAL, strlen(MATERIAL));
  umat_(stress, state, tangent, sse, spd, scd, zeros, zeros, zeros, zeros, zeros, zeros, zeros, dt, t, dtemp, field,
        dfield, name, &direct, &shears, ntens, nstatv, props, nprops, zeros, drot, pnewdt, zeros, f0, f1, &one, &one,
        &one, &one, step, &one, (size_t) 80);
}
#endif
