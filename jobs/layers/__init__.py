"""Making a layer's geometry fit for the computation: repair, reprojection and scale."""
