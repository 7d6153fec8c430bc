<PAMDataset>
  <PAMRasterBand band="1">
    <Description>seam, estimate</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.67344832420349</MDI>
      <MDI key="STATISTICS_MEAN">0.5138342547835</MDI>
      <MDI key="STATISTICS_MINIMUM">0.28252959251404</MDI>
      <MDI key="STATISTICS_STDDEV">0.11489006984408</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
