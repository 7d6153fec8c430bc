<PAMDataset>
  <PAMRasterBand band="1">
    <Description>seam, interpolation variance</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.091470502316952</MDI>
      <MDI key="STATISTICS_MEAN">0.032625336191829</MDI>
      <MDI key="STATISTICS_MINIMUM">0.0024654581211507</MDI>
      <MDI key="STATISTICS_STDDEV">0.021242321599717</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
