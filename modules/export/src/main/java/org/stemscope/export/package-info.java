/**
 * Export, as other modules see it: a {@link org.stemscope.export.Planner} makes a plan from a request, and the {@link
 * org.stemscope.export.Exporter} carries it out. The work is done, in this order, by the packages {@code select},
 * {@code plan}, {@code run} and {@code check}.
 */
@NullMarked
package org.stemscope.export;

import org.jspecify.annotations.NullMarked;
