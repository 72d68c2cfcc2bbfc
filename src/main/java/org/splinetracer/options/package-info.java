/** The options of each operation: typed views of {@link org.splinetracer.base.Settings}, with their declarations. */
package org.splinetracer.options;
