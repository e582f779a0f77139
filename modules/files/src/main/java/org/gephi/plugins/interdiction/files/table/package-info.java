/** Readers of tables: CSV, edge lists, matrices, workbooks and TNTP. */
@NullMarked
package org.gephi.plugins.interdiction.files.table;

import org.jspecify.annotations.NullMarked;
