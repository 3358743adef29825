import artisynth.core.materials.DeformedPoint;
import artisynth.core.materials.FemMaterial;
import artisynth.core.materials.IncompressibleMaterialBase;
import artisynth.core.materials.MaterialStateObject;
import artisynth.core.modelbase.FieldPropertyList;
import dev.tbnn.api.Axes;
import dev.tbnn.api.ComponentOrder;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import java.util.Optional;
import maspack.matrix.Matrix3d;
import maspack.matrix.Matrix6d;
import maspack.matrix.SymmetricMatrix3d;

/**
 * A tbnn model or law as a material of ArtiSynth.
 *
 * <p>If it is isotropic, and its energy is the sum of an isochoric and a volumetric part, ArtiSynth
 * gets the first, and applies its own bulk potential in the incompressibility mode that the FEM
 * model has. Any other material, such as a foam or a tissue, is evaluated whole at each integration
 * point. An anisotropic one takes its axes from the point's frame.
 */
public class TbnnMaterial extends IncompressibleMaterialBase {
  private static final String DEFAULT_SOURCE = "neo-hooke";

  public static FieldPropertyList myProps =
      new FieldPropertyList(TbnnMaterial.class, IncompressibleMaterialBase.class);

  static {
    myProps.add("source", "a model directory, or a law with its constants", DEFAULT_SOURCE);
    myProps.add("stressScale", "the model's unit of stress in that of the simulation", 1.0);
    // A file is read in this order, and setting either of these resets the bulk modulus.
    myProps.remove("bulkModulus");
    myProps.addInheritableWithField("bulkModulus:Inherited", "Bulk modulus", DEFAULT_BULK_MODULUS);
    FemMaterial.registerSubclass(TbnnMaterial.class);
  }

  /** One thread's scratch space. Clones share the material, but never a point in progress. */
  private static final class Workspace {
    final Evaluator evaluator;
    final Deformation state = new Deformation();
    final Response response = new Response();
    final double[] nine = new double[9];
    final double[] stress = new double[6];
    final double[] tangent = new double[36];

    Workspace(Material material) {
      evaluator = material.newEvaluator();
    }
  }

  private String source;
  private double stressScale = 1;
  private Material material;
  private boolean split;
  private ThreadLocal<Workspace> workspaces;
  private boolean warned;

  /** For ArtiSynth's reader and its property editor. */
  public TbnnMaterial() {
    this(DEFAULT_SOURCE, 1);
  }

  /**
   * Loads a material.
   *
   * @param source a model directory, or a law with its constants
   * @param stressScale 1e6 for a model in MPa in a simulation in Pa
   */
  public TbnnMaterial(String source, double stressScale) {
    setSource(source);
    setStressScale(stressScale);
  }

  @Override
  public FieldPropertyList getAllPropertyInfo() {
    return myProps;
  }

  public String getSource() {
    return source;
  }

  /** Loads another material, and takes its bulk modulus. */
  public final void setSource(String path) {
    Material whole = Materials.load(path);
    Optional<Parts> parts = whole.parts().filter(p -> whole.symmetry() == Symmetry.ISOTROPIC);
    Material evaluated = parts.map(Parts::isochoric).orElse(whole);
    double bulk = whole.moduli().bulk();
    TbnnMaterial before = material == null ? this : clone();
    source = path;
    material = whole;
    split = parts.isPresent();
    // Clones keep this supplier, so it must read no field.
    workspaces = ThreadLocal.withInitial(() -> new Workspace(evaluated));
    warned = false;
    setBulkModulus(stressScale * bulk);
    notifyHostOfPropertyChange("source", this, before); // the solver may need another matrix type
  }

  public double getStressScale() {
    return stressScale;
  }

  /** Changes the unit, that of the bulk modulus too. */
  public final void setStressScale(double scale) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException("stressScale must be positive and finite, not " + scale);
    }
    double bulk = getBulkModulus() * (scale / stressScale);
    stressScale = scale;
    setBulkModulus(bulk);
  }

  @Override
  public boolean isIncompressible() {
    return split;
  }

  @Override
  public IncompressibleMaterialBase getIncompressibleComponent() {
    return split ? this : null;
  }

  @Override
  public boolean hasSymmetricTangent() {
    return material.hasSymmetricTangent();
  }

  @Override
  public void computeStressAndTangent(
      SymmetricMatrix3d sigma,
      Matrix6d tangent,
      DeformedPoint point,
      Matrix3d frame,
      double excitation,
      MaterialStateObject state) {
    if (split) {
      super.computeStressAndTangent(sigma, tangent, point, frame, excitation, state);
    } else {
      computeDevStressAndTangent(sigma, tangent, point, frame, excitation, state);
    }
  }

  @Override
  public double computeStrainEnergyDensity(
      DeformedPoint point, Matrix3d frame, double excitation, MaterialStateObject state) {
    return split
        ? super.computeStrainEnergyDensity(point, frame, excitation, state)
        : computeDevStrainEnergy(point, frame, excitation, state);
  }

  /** ArtiSynth wants the Cauchy stress, and the spatial tangent without Jaumann terms. */
  @Override
  public void computeDevStressAndTangent(
      SymmetricMatrix3d sigma,
      Matrix6d tangent,
      DeformedPoint point,
      Matrix3d frame,
      double excitation,
      MaterialStateObject state) {
    Workspace own = workspaces.get();
    boolean ok = evaluate(own, point, frame);
    double[] s = own.response.cauchyStress(own.stress);
    sigma.set(s[0], s[1], s[2], s[3], s[4], s[5]);
    sigma.scale(ok ? stressScale : 0);
    if (tangent != null) {
      tangent.set(ComponentOrder.ARTISYNTH.arrange(own.response.spatialTangent(own.tangent)));
      tangent.scale(stressScale);
    }
  }

  /** A material that has no energy gives 0. */
  @Override
  public double computeDevStrainEnergy(
      DeformedPoint point, Matrix3d frame, double excitation, MaterialStateObject state) {
    Workspace own = workspaces.get();
    return material.hasEnergy() && evaluate(own, point, frame)
        ? stressScale * own.response.energy()
        : 0;
  }

  /**
   * At a state that cannot be evaluated it warns once, and leaves the response at rest. ArtiSynth
   * reports an inverted element itself, and decides whether to go on.
   */
  private boolean evaluate(Workspace own, DeformedPoint point, Matrix3d frame) {
    if (material.symmetry() != Symmetry.ISOTROPIC) {
      own.state.setAxes(frame == null ? Axes.IDENTITY : axesOf(frame));
    }
    point.getF().get(own.nine);
    Status status = own.evaluator.evaluate(own.state.set(own.nine, 0), own.response);
    if (status != Status.OK) {
      if (!warned) {
        System.err.println("Warning: " + material.name() + ": " + status.description() + ".");
        warned = true;
      }
      Matrix3d.IDENTITY.get(own.nine);
      own.evaluator.evaluate(own.state.set(own.nine, 0), own.response);
    }
    return status == Status.OK;
  }

  /**
   * The columns are the axes. ArtiSynth lets a frame be rounded or left-handed, so this builds a
   * rotation from the first two. No {@link Symmetry} depends on the sign of the third.
   */
  private static Axes axesOf(Matrix3d frame) {
    return Axes.of(
        new Direction(frame.m00, frame.m10, frame.m20),
        new Direction(frame.m01, frame.m11, frame.m21));
  }

  @Override
  public void scaleDistance(double factor) {
    super.scaleDistance(factor);
    stressScale /= factor;
  }

  @Override
  public void scaleMass(double factor) {
    super.scaleMass(factor);
    stressScale *= factor;
  }

  @Override
  public boolean equals(FemMaterial other) {
    return other instanceof TbnnMaterial that
        && source.equals(that.source)
        && stressScale == that.stressScale
        && super.equals(other);
  }

  @Override
  public TbnnMaterial clone() {
    return (TbnnMaterial) super.clone();
  }
}
