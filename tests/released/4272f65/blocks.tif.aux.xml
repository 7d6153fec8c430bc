<PAMDataset>
  <PAMRasterBand band="1">
    <Description>grade, estimate, z = 95</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.5430109789595008</HistMin>
        <HistMax>1.701082558371127</HistMax>
        <BucketCount>64</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>2|2|0|3|0|3|2|0|1|1|0|1|0|0|1|0|0|2|0|0|0|0|0|1|0|2|1|0|3|0|0|0|1|0|0|0|0|1|1|0|0|0|2|0|0|0|0|0|0|0|1|0|0|0|1|0|0|1|0|0|1|0|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1.6921743154526</MDI>
      <MDI key="STATISTICS_MEAN">0.97284094492594</MDI>
      <MDI key="STATISTICS_MINIMUM">0.55191922187805</MDI>
      <MDI key="STATISTICS_STDDEV">0.35806665321757</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">56.25</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>grade, estimate, z = 85</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.5433003697544336</HistMin>
        <HistMax>1.80618598125875</HistMax>
        <BucketCount>64</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|0|0|1|2|1|3|1|1|0|2|0|0|1|1|0|0|0|2|0|0|0|1|1|2|1|0|0|1|0|0|0|2|0|0|1|0|0|0|0|1|0|1|1|1|0|0|1|0|1|0|0|1|0|0|0|1|0|0|0|1|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1.7964714765549</MDI>
      <MDI key="STATISTICS_MEAN">1.0515440470643</MDI>
      <MDI key="STATISTICS_MINIMUM">0.55301487445831</MDI>
      <MDI key="STATISTICS_STDDEV">0.36482344452206</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">56.25</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>grade, estimate, z = 75</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.8561289664357901</HistMin>
        <HistMax>2.175556624308228</HistMax>
        <BucketCount>64</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|1|3|0|0|2|0|0|4|2|4|1|1|2|1|1|2|0|0|0|0|1|0|0|0|0|0|0|0|1|0|0|0|1|1|1|0|0|1|0|1|0|0|0|0|0|0|0|0|0|1|0|0|0|0|0|0|0|0|0|0|0|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">2.1654071807861</MDI>
      <MDI key="STATISTICS_MEAN">1.2428139398495</MDI>
      <MDI key="STATISTICS_MINIMUM">0.86627840995789</MDI>
      <MDI key="STATISTICS_STDDEV">0.3382067190658</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">56.25</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="4">
    <Description>grade, estimate, z = 65</Description>
  </PAMRasterBand>
</PAMDataset>
