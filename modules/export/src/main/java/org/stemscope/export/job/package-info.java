/** A finished plan as plain values: what the second stage hands to the third and fourth. */
@NullMarked
package org.stemscope.export.job;

import org.jspecify.annotations.NullMarked;
