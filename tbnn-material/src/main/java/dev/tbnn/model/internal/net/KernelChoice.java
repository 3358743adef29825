package dev.tbnn.model.internal.net;

/** Picks the kernel once. The vector class is named by a string, since it may not be loadable. */
final class KernelChoice {
  static final ArrayMath BEST = choose();

  private KernelChoice() {}

  private static ArrayMath choose() {
    // Requiring an incubator module would make every host's compiler and JVM warn of it.
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(KernelChoice.class.getModule()::addReads);
    try {
      ArrayMath vector =
          Class.forName(KernelChoice.class.getPackageName() + ".VectorMath")
              .asSubclass(ArrayMath.class)
              .getDeclaredConstructor()
              .newInstance();
      return vector.lanes() > 1 ? vector : new PlainMath();
    } catch (ReflectiveOperationException | LinkageError withoutTheVectorModule) {
      return new PlainMath();
    }
  }
}
