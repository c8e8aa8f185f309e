/** The desk's arrangements for listening, watching, inspecting and delivering. */
@NullMarked
package org.stemscope.arrangementsview;

import org.jspecify.annotations.NullMarked;
