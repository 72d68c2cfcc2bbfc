/** Meshes as OBJ and STL files. */
package org.splinetracer.internal.io.mesh;
