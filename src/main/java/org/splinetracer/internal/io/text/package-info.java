/** What the text formats share: encodings, numbers, markup and tables. */
package org.splinetracer.internal.io.text;
