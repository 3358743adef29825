/** A host that needs nothing of tbnn but its materials. */
open module example.host {
  requires dev.tbnn.model;
}
