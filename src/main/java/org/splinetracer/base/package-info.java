/** What every other package shares: option declarations, progress, limits and the one exception. */
package org.splinetracer.base;
