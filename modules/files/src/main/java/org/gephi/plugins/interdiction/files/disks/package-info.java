/** What a disk of a given radius can touch. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.files.disks;
