<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
<context>
<name>Jazida</name>
<message>
<source>"fid" is not a different whole number in each row, so it is kept as "{name}".</source>
<translation>"fid" não é um número inteiro diferente em cada linha, e por isso é mantido como "{name}".</translation>
</message>
<message>
<source>"{field}" differs from "{raster}" by {gap} at a typical sample, which is more than one of them varies. Check that they have one unit, and that DRIFT_FIELDS is in the order of DRIFT_RASTERS.</source>
<translation>"{field}" difere de "{raster}" em {gap} em uma amostra típica, mais do que um deles varia. Verifique se têm a mesma unidade e se DRIFT_FIELDS está na ordem de DRIFT_RASTERS.</translation>
</message>
<message>
<source>"{field}" is mapped with your own model.</source>
<translation>"{field}" é mapeado com o seu próprio modelo.</translation>
</message>
<message>
<source>"{lower}" is above "{upper}" at most samples. List the FIELDS from the highest values to the lowest, which for depths is from the bottom up.</source>
<translation>"{lower}" está acima de "{upper}" na maioria das amostras. Liste os FIELDS dos valores mais altos aos mais baixos, o que para profundidades é de baixo para cima.</translation>
</message>
<message>
<source>"{name}" can't be the name of a sheet. Use at most 31 characters, none of \ / ? * [ ] :, and no apostrophe at either end.</source>
<translation>"{name}" não pode ser o nome de uma planilha. Use no máximo 31 caracteres, nenhum de \ / ? * [ ] :, e nenhum apóstrofo no início ou no fim.</translation>
</message>
<message>
<source>"{name}" depends on the project for its CRS, its fields or its rows, and a command can't see the project. Export it to a file first, or copy the run as Python.</source>
<translation>"{name}" depende do projeto para o seu SRC, os seus campos ou as suas linhas, e um comando não enxerga o projeto. Exporte-a primeiro para um arquivo, ou copie a execução como Python.</translation>
</message>
<message>
<source>"{name}" has edits that a command can't see. Save them first.</source>
<translation>"{name}" tem edições que um comando não enxerga. Salve-as primeiro.</translation>
</message>
<message>
<source>"{name}" has negative numbers. Correct them, or set NODATA_VALUE or NEGATIVE_LIMITS.</source>
<translation>"{name}" tem números negativos. Corrija-os, ou defina NODATA_VALUE ou NEGATIVE_LIMITS.</translation>
</message>
<message>
<source>"{name}" has no cells of its own. Save it as a GeoTIFF, and use that.</source>
<translation>"{name}" não tem células próprias. Salve-o como GeoTIFF e use esse arquivo.</translation>
</message>
<message>
<source>"{name}" has only {count} whole numbers at the samples, and is taken as a quantity. If those are the codes of classes, give it in CLASS_RASTERS instead.</source>
<translation>"{name}" tem apenas {count} números inteiros nas amostras e é tomado como uma quantidade. Se forem códigos de classes, informe-o em CLASS_RASTERS.</translation>
</message>
<message>
<source>"{name}" has {count} cells, and the limit is {most}. Clip it, or resample it to larger cells.</source>
<translation>"{name}" tem {count} células, e o limite é {most}. Recorte-o, ou reamostre-o para células maiores.</translation>
</message>
<message>
<source>"{name}" has {count} classes at the samples. The limit is {most}, and {in_all} in all. Merge some, or give it in DRIFT_RASTERS if it is a quantity.</source>
<translation>"{name}" tem {count} classes nas amostras. O limite é {most}, e {in_all} no total. Junte algumas, ou informe-o em DRIFT_RASTERS se for uma quantidade.</translation>
</message>
<message>
<source>"{name}" is a sum of other rows, and was left out.</source>
<translation>"{name}" é uma soma de outras linhas, e ficou de fora.</translation>
</message>
<message>
<source>"{name}" is a temporary layer, which a command can't read. Save it first.</source>
<translation>"{name}" é uma camada temporária, que um comando não consegue ler. Salve-a antes.</translation>
</message>
<message>
<source>"{name}" is taken as feet, and multiplied by {factor:.5g} to suit the coordinates.</source>
<translation>"{name}" é tomado como pés, e multiplicado por {factor:.5g} para combinar com as coordenadas.</translation>
</message>
<message>
<source>"{name}" is taken as metres, and multiplied by {factor:.5g} to suit the coordinates.</source>
<translation>"{name}" é tomado como metros, e multiplicado por {factor:.5g} para combinar com as coordenadas.</translation>
</message>
<message>
<source>"{name}" is ticked both as a quantity and as classes. Untick one.</source>
<translation>"{name}" está marcado como quantidade e como classes. Desmarque um dos dois.</translation>
</message>
<message>
<source>"{name}" is unknown or repeated in {form}.</source>
<translation>"{name}" é desconhecido ou está repetido em {form}.</translation>
</message>
<message>
<source>"{name}" was not tried, since it has no data at {share:.0%} of the samples. Check its extent and CRS, or fill its gaps.</source>
<translation>"{name}" não foi testado, pois não tem dados em {share:.0%} das amostras. Verifique sua extensão e seu SRC ou preencha suas lacunas.</translation>
</message>
<message>
<source>"{text}" is not a known CRS. Give a code such as EPSG:4326, or WKT.</source>
<translation>"{text}" não é um SRC conhecido. Informe um código como EPSG:4326, ou WKT.</translation>
</message>
<message>
<source>"{text}" is not a number, so the old one stays.</source>
<translation>"{text}" não é um número; o anterior foi mantido.</translation>
</message>
<message>
<source>"{text}" is not a number. Correct it, or empty its box.</source>
<translation>"{text}" não é um número. Corrija-o ou esvazie a caixa.</translation>
</message>
<message>
<source>(none)</source>
<translation>(nenhum)</translation>
</message>
<message>
<source>, in {count} holes</source>
<translation>, em {count} furos</translation>
</message>
<message>
<source>, such as</source>
<translation>, como</translation>
</message>
<message>
<source>, with a buffer of {distance}</source>
<translation>, com uma margem de {distance}</translation>
</message>
<message>
<source>, with a soft boundary of {distance}</source>
<translation>, com um contato suave de {distance}</translation>
</message>
<message>
<source>--{flag} is not used by the method {name}. Change --method.</source>
<translation>--{flag} não é usado pelo método {name}. Mude --method.</translation>
</message>
<message>
<source>1 is measured, 2 indicated, 3 inferred and 4 unclassified.</source>
<translation>1 é medido, 2 indicado, 3 inferido e 4 não classificado.</translation>
</message>
<message>
<source>1. Start here</source>
<translation>1. Comece aqui</translation>
</message>
<message>
<source>1. Which samples?</source>
<translation>1. Quais amostras?</translation>
</message>
<message>
<source>2. Prepare and study the samples</source>
<translation>2. Preparar e estudar as amostras</translation>
</message>
<message>
<source>2. What do you want to know?</source>
<translation>2. O que você quer saber?</translation>
</message>
<message>
<source>3. Can it be trusted?</source>
<translation>3. Dá para confiar?</translation>
</message>
<message>
<source>3. Choose a method yourself</source>
<translation>3. Escolher o método</translation>
</message>
<message>
<source>3D, drill hole, bench, voxel, kriging, grade, GSLIB, VTK</source>
<translation>3D, furo de sondagem, bancada, voxel, krigagem, teor, GSLIB, VTK</translation>
</message>
<message>
<source>3D, profile, cross-section, slice, drill hole, block model</source>
<translation>3D, perfil, seção, corte, furo de sondagem, modelo de blocos</translation>
</message>
<message>
<source>4. Check a result</source>
<translation>4. Verificar um resultado</translation>
</message>
<message>
<source>4. What do you want to keep?</source>
<translation>4. O que você quer guardar?</translation>
</message>
<message>
<source>5. Finish a map</source>
<translation>5. Finalizar um mapa</translation>
</message>
<message>
<source>6. Drill holes</source>
<translation>6. Furos de sondagem</translation>
</message>
<message>
<source>7. Resources and reserves</source>
<translation>7. Recursos e reservas</translation>
</message>
<message>
<source>8. Ready-made models</source>
<translation>8. Modelos prontos</translation>
</message>
<message>
<source>A BUFFER of {buffer:g} leaves nothing of the polygon. Use a smaller one.</source>
<translation>Um BUFFER de {buffer:g} elimina todo o polígono. Use um menor.</translation>
</message>
<message>
<source>A PDF file or a PNG picture.</source>
<translation>Um arquivo PDF ou uma imagem PNG.</translation>
</message>
<message>
<source>A band for each class. They sum to 1.</source>
<translation>Uma banda para cada classe. Elas somam 1.</translation>
</message>
<message>
<source>A block counts in a zone if its centre lies in it.</source>
<translation>Um bloco conta em uma zona se seu centro fica nela.</translation>
</message>
<message>
<source>A block model needs samples with X, Y and Z. Give the data set its `z`.</source>
<translation>Um modelo de blocos precisa de amostras com X, Y e Z. Informe o `z` do conjunto de dados.</translation>
</message>
<message>
<source>A block model takes no drift and no cokriging. Use a model of the values instead.</source>
<translation>Um modelo de blocos não aceita deriva nem cokrigagem. Use um modelo dos valores.</translation>
</message>
<message>
<source>A block needs a size above 0, and 1 to {most} sub-points each way, with at most {total} in all.</source>
<translation>Um bloco precisa de um tamanho acima de 0, e de 1 a {most} subpontos em cada direção, com no máximo {total} ao todo.</translation>
</message>
<message>
<source>A block of {block:g} must be above 0 and no larger than its panel of {panel:g}. Change BLOCK_SIZE, or raise PIXEL_SIZE.</source>
<translation>Um bloco de {block:g} deve ser maior que 0 e não pode exceder seu painel de {panel:g}. Altere BLOCK_SIZE ou aumente PIXEL_SIZE.</translation>
</message>
<message>
<source>A block that a contact cuts counts in each domain, with the tonnage and the undiluted grade of its part there. The raster has the mean of the parts, so a curve from it differs. To change that, set SELECTION.</source>
<translation>Um bloco cortado por um contato conta em cada domínio, com a tonelagem e o teor não diluído de sua parte nele. O raster tem a média das partes, então uma curva feita dele difere. Para mudar isso, defina SELECTION.</translation>
</message>
<message>
<source>A block that a contact cuts is selected whole, with the mean grade of its parts, and is listed with the largest. To change that, set SELECTION.</source>
<translation>Um bloco cortado por um contato é selecionado inteiro, com o teor médio de suas partes, e é listado com a maior. Para mudar isso, defina SELECTION.</translation>
</message>
<message>
<source>A block's mean is estimated from this many points each way.</source>
<translation>A média de um bloco é estimada a partir deste número de pontos em cada direção.</translation>
</message>
<message>
<source>A break-even cutoff needs a PRICE above 0, and FIXED_COST or MINING_COST. RECOVERY and STRIPPING_RATIO count only in that cutoff.</source>
<translation>Um teor de corte de equilíbrio precisa de PRICE acima de 0, e de FIXED_COST ou MINING_COST. RECOVERY e STRIPPING_RATIO só contam nesse teor de corte.</translation>
</message>
<message>
<source>A cell gets no data unless enough of its sectors have this many neighbours.</source>
<translation>Uma célula fica sem dados se não houver setores suficientes com este número de vizinhos.</translation>
</message>
<message>
<source>A cell with fewer samples within the radius gets no data.</source>
<translation>Uma célula com menos amostras dentro do raio fica sem dados.</translation>
</message>
<message>
<source>A change of support needs BLOCK_SIZE or VARIANCE_RATIO.</source>
<translation>Uma mudança de suporte precisa de BLOCK_SIZE ou VARIANCE_RATIO.</translation>
</message>
<message>
<source>A class has no mean. Set BLOCK to 1, and average the probabilities of a finer map.</source>
<translation>Uma classe não tem média. Defina BLOCK como 1, e tire a média das probabilidades de um mapa mais fino.</translation>
</message>
<message>
<source>A cluster needs Dask. Install the "distributed" package, or leave SCHEDULER unset.</source>
<translation>Um cluster exige o Dask. Instale o pacote "distributed" ou deixe SCHEDULER vazio.</translation>
</message>
<message>
<source>A command can't see a selection. Save it as a layer first.</source>
<translation>Um comando não enxerga uma seleção. Salve-a antes como camada.</translation>
</message>
<message>
<source>A cross-variogram needs two fields. Set SECONDARY_FIELD.</source>
<translation>Um variograma cruzado exige dois campos. Informe SECONDARY_FIELD.</translation>
</message>
<message>
<source>A curve from samples</source>
<translation>Uma curva a partir de amostras</translation>
</message>
<message>
<source>A description</source>
<translation>Uma descrição</translation>
</message>
<message>
<source>A dome or a basin</source>
<translation>Um domo ou uma bacia</translation>
</message>
<message>
<source>A field for each of the first drift rasters, in their order, with each sample's own value of it. A station knows its altitude better than a coarse terrain model does. Where a field is empty, the raster is read.</source>
<translation>Um campo para cada um dos primeiros rasters de deriva, na ordem deles, com o valor próprio de cada amostra. Uma estação conhece a sua altitude melhor do que um modelo de terreno grosseiro. Onde o campo está vazio, o raster é lido.</translation>
</message>
<message>
<source>A field of the samples, such as the rock type. Each of its values is estimated apart, and a cell or block is in the domain of its nearest sample.</source>
<translation>Um campo das amostras, como o tipo de rocha. Cada um de seus valores é estimado à parte, e uma célula ou um bloco fica no domínio da amostra mais próxima.</translation>
</message>
<message>
<source>A field of the zones, with what was produced there.</source>
<translation>Um campo das zonas, com o que foi produzido nelas.</translation>
</message>
<message>
<source>A field with each sample's own value of this raster, such as a station's true altitude. Without one, the raster is read.</source>
<translation>Um campo com o valor deste raster em cada amostra, como a altitude real de uma estação. Sem ele, o raster é lido.</translation>
</message>
<message>
<source>A first survey</source>
<translation>Uma primeira campanha</translation>
</message>
<message>
<source>A hole without one follows its collar's dip and azimuth, or goes straight down.</source>
<translation>Um furo sem medidas segue o mergulho e o azimute de sua boca, ou desce na vertical.</translation>
</message>
<message>
<source>A kriging variance can't be summed over blocks. Give the estimator's OUTPUT_INTERPOLATION_VARIANCE.</source>
<translation>Uma variância de krigagem não pode ser somada sobre blocos. Informe a saída OUTPUT_INTERPOLATION_VARIANCE do estimador.</translation>
</message>
<message>
<source>A lag holds the pairs within this distance of each multiple of the width. If left empty, lags run from one multiple to the next.</source>
<translation>Um passo reúne os pares a até esta distância de cada múltiplo da largura. Se ficar vazio, os passos vão de um múltiplo ao seguinte.</translation>
</message>
<message>
<source>A limit, such as a legal one. The samples then go where they best settle which ground reaches it. If left empty, they go where they lower the map's error most.</source>
<translation>Um limite, como um valor legal. As amostras vão então aonde melhor decidem que terreno o atinge. Se ficar vazio, vão aonde mais reduzem o erro do mapa.</translation>
</message>
<message>
<source>A line with Z for each hole.</source>
<translation>Uma linha com Z para cada furo.</translation>
</message>
<message>
<source>A lognormal distribution needs a mean above 0. Change DISTRIBUTION.</source>
<translation>Uma distribuição lognormal precisa de média acima de 0. Mude DISTRIBUTION.</translation>
</message>
<message>
<source>A map for each value of</source>
<translation>Um mapa para cada valor de</translation>
</message>
<message>
<source>A map or a block model, which is used instead of samples. Each of its cells is a block.</source>
<translation>Um mapa ou um modelo de blocos, usado no lugar das amostras. Cada uma de suas células é um bloco.</translation>
</message>
<message>
<source>A map sheet, as PDF and as a layout</source>
<translation>Uma prancha, em PDF e como layout</translation>
</message>
<message>
<source>A mask</source>
<translation>Uma máscara</translation>
</message>
<message>
<source>A matrix holds something that is not a finite number.</source>
<translation>Uma matriz contém algo que não é um número finito.</translation>
</message>
<message>
<source>A mean of {0} is possible.</source>
<translation>Uma média de {0} é possível.</translation>
</message>
<message>
<source>A method on normal scores</source>
<translation>Um método sobre escores normais</translation>
</message>
<message>
<source>A model such as {example}, or a file with that text. Leave it empty to have one fitted.</source>
<translation>Um modelo como {example}, ou um arquivo com esse texto. Deixe vazio para o ajuste automático.</translation>
</message>
<message>
<source>A page with the figures and plots, which opens in any browser.</source>
<translation>Uma página com os números e os gráficos, que abre em qualquer navegador.</translation>
</message>
<message>
<source>A pair counts for a direction if it is within this many degrees of it.</source>
<translation>Um par conta para uma direção se estiver a até este número de graus dela.</translation>
</message>
<message>
<source>A panel is estimated from its blocks, whose side is BLOCK_SIZE.</source>
<translation>Um painel é estimado a partir de seus blocos, cujo lado é BLOCK_SIZE.</translation>
</message>
<message>
<source>A pixel size of {size:g} gives {count:.3g} cells, and the limit is 2 billion. Set PIXEL_SIZE to {works:g} or more, or use a smaller extent.</source>
<translation>Um pixel de {size:g} gera {count:.3g} células, e o limite é de 2 bilhões. Defina PIXEL_SIZE como {works:g} ou mais, ou use uma extensão menor.</translation>
</message>
<message>
<source>A point at the centre of each block, with x, y, z and the results.</source>
<translation>Um ponto no centro de cada bloco, com x, y, z e os resultados.</translation>
</message>
<message>
<source>A point layer with a related variable, which usually has many more samples.</source>
<translation>Uma camada de pontos com uma variável relacionada, que em geral tem muito mais amostras.</translation>
</message>
<message>
<source>A raster for the inset, such as the standard error.</source>
<translation>Um raster para o encarte, como o erro padrão.</translation>
</message>
<message>
<source>A raster may differ from the exact result by this many standard deviations of the samples, which makes it much faster. If left empty it is 0.001, or 0 once the maximum number of neighbours is set.</source>
<translation>Um raster pode diferir do resultado exato por este número de desvios padrão das amostras, o que o torna muito mais rápido. Se ficar vazio, é 0,001, ou 0 quando o número máximo de vizinhos está definido.</translation>
</message>
<message>
<source>A raster of the surface. Blocks whose centre is above it are left out. If left empty, the surface follows the collars.</source>
<translation>Um raster da superfície. Blocos cujo centro está acima dela ficam de fora. Se vazio, a superfície segue as bocas dos furos.</translation>
</message>
<message>
<source>A raster that the map used was removed from the project.</source>
<translation>Um raster que o mapa usava foi removido do projeto.</translation>
</message>
<message>
<source>A raster that the value is never above, such as the ground for a water table. It bounds the estimate, the quantiles and the probabilities.</source>
<translation>Um raster acima do qual o valor nunca fica, como o terreno para um lençol freático. Ele limita a estimativa, os quantis e as probabilidades.</translation>
</message>
<message>
<source>A raster that the value is never below, such as the bedrock for a water table. It bounds the estimate, the quantiles and the probabilities.</source>
<translation>Um raster abaixo do qual o valor nunca fica, como o topo rochoso para um lençol freático. Ele limita a estimativa, os quantis e as probabilidades.</translation>
</message>
<message>
<source>A raster with a band for each bench.</source>
<translation>Um raster com uma banda para cada bancada.</translation>
</message>
<message>
<source>A regression</source>
<translation>Uma regressão</translation>
</message>
<message>
<source>A report</source>
<translation>Um relatório</translation>
</message>
<message>
<source>A row for each band, with its limits and its area in m² and in hectares.</source>
<translation>Uma linha para cada faixa, com seus limites e sua área em m² e em hectares.</translation>
</message>
<message>
<source>A row for each class, domain and cutoff.</source>
<translation>Uma linha para cada classe, domínio e teor de corte.</translation>
</message>
<message>
<source>A row for each map, with its band, model and RMSE, or why it was skipped.</source>
<translation>Uma linha para cada mapa, com sua banda, seu modelo e seu REQM, ou o motivo de ter sido ignorado.</translation>
</message>
<message>
<source>A row for each period, with every factor.</source>
<translation>Uma linha para cada período, com todos os fatores.</translation>
</message>
<message>
<source>A search radius must be above 0. Leave it unset for no limit.</source>
<translation>O raio de busca deve ser maior que 0. Deixe-o vazio para não haver limite.</translation>
</message>
<message>
<source>A second grade, which is recovered with the blocks that are selected.</source>
<translation>Um segundo teor, recuperado com os blocos selecionados.</translation>
</message>
<message>
<source>A second layer that is added to the samples, such as a shoreline to soundings. Here a polygon counts as its outline. Its errors and domains are read from fields with the same names as the samples'.</source>
<translation>Uma segunda camada que é somada às amostras, como uma linha de costa a sondagens. Aqui um polígono conta como seu contorno. Seus erros e domínios são lidos de campos com os mesmos nomes que os das amostras.</translation>
</message>
<message>
<source>A series can't map classes. Map each field by itself.</source>
<translation>Uma série não mapeia classes. Mapeie cada campo separadamente.</translation>
</message>
<message>
<source>A series has no report. Its table has the verdict on each map.</source>
<translation>Uma série não tem relatório. A sua tabela traz a conclusão de cada mapa.</translation>
</message>
<message>
<source>A series has one band for each map, so CUTOFFS takes one value for each of the FIELDS, in their order. It has {given}, and they are {needed}.</source>
<translation>Uma série tem uma banda para cada mapa, por isso CUTOFFS recebe um valor para cada um dos FIELDS, na ordem deles. Ele tem {given}, e os campos são {needed}.</translation>
</message>
<message>
<source>A series holds estimates or probabilities. Map each field by itself.</source>
<translation>Uma série contém estimativas ou probabilidades. Mapeie cada campo separadamente.</translation>
</message>
<message>
<source>A series is of flat maps. In three dimensions, make each block model by itself.</source>
<translation>Uma série é de mapas planos. Em três dimensões, faça cada modelo de blocos separadamente.</translation>
</message>
<message>
<source>A sheet is a PDF or a PNG file. End OUTPUT with .pdf or .png.</source>
<translation>Uma prancha é um arquivo PDF ou PNG. Termine OUTPUT com .pdf ou .png.</translation>
</message>
<message>
<source>A shell around the samples that reach {cutoff}</source>
<translation>Um envelope em torno das amostras que atingem {cutoff}</translation>
</message>
<message>
<source>A smaller part of a band joins the neighbour with which it shares most border, and the lines follow. With 0, nothing is merged.</source>
<translation>Uma parte menor de uma faixa une-se à vizinha com que tem a maior divisa, e as linhas acompanham. Com 0, nada é unido.</translation>
</message>
<message>
<source>A spreadsheet would run text such as "{text}" as a formula, so in {path} it has an apostrophe before it. Cells changed: {count}. A GeoPackage or an .xlsx file keeps such text as it is.</source>
<translation>Uma planilha executaria um texto como "{text}" como fórmula, e por isso em {path} ele leva um apóstrofo na frente. Células alteradas: {count}. Um GeoPackage ou um arquivo .xlsx mantém esse texto como está.</translation>
</message>
<message>
<source>A structure that added nothing to the fit was dropped.</source>
<translation>Uma estrutura que nada acrescentava ao ajuste foi removida.</translation>
</message>
<message>
<source>A table or a point layer with a row for each hole.</source>
<translation>Uma tabela ou camada de pontos com uma linha para cada furo.</translation>
</message>
<message>
<source>A table or layer with a row for each interval.</source>
<translation>Uma tabela ou camada com uma linha por intervalo.</translation>
</message>
<message>
<source>A table or layer with a row for each period or zone.</source>
<translation>Uma tabela ou camada com uma linha para cada período ou zona.</translation>
</message>
<message>
<source>A table with a row for each logged interval of rock. Its depths need not be the assays'. The composites get its rock types, and none crosses a contact.</source>
<translation>Uma tabela com uma linha para cada intervalo de rocha descrito. Suas profundidades não precisam ser as das análises. As compostas recebem suas litologias, e nenhuma cruza um contato.</translation>
</message>
<message>
<source>A thickness or density is negative. Map it again with MIN_VALUE at 0.</source>
<translation>Há espessura ou densidade negativa. Refaça o mapa com MIN_VALUE igual a 0.</translation>
</message>
<message>
<source>A tilted plane</source>
<translation>Um plano inclinado</translation>
</message>
<message>
<source>A variable is constant, so it can't help. Leave it out.</source>
<translation>Uma variável é constante e, por isso, não ajuda. Retire-a.</translation>
</message>
<message>
<source>A variogram</source>
<translation>Um variograma</translation>
</message>
<message>
<source>A year's rain at gauges in and around a hilly catchment.</source>
<translation>A chuva de um ano em pluviômetros dentro e em torno de uma bacia montanhosa.</translation>
</message>
<message>
<source>A zone can use at most {most} samples, so some were left out at random. Its standard error allows for that. Smaller zones would use them all.</source>
<translation>Uma zona pode usar no máximo {most} amostras, por isso algumas ficaram de fora ao acaso. O erro padrão leva isso em conta. Zonas menores usariam todas.</translation>
</message>
<message>
<source>A {kind} model is not valid for these BARRIERS or this MASK_IS_BARRIER: their detours take {count} extra coordinates, and with more than one its variances can be negative. Use exponential, matern or gaussian with the same sill and range, or leave {name} empty to have one fitted.</source>
<translation>Um modelo {kind} não é válido com BARRIERS ou MASK_IS_BARRIER neste caso: os desvios usam {count} coordenadas extras, e com mais de uma as variâncias podem ser negativas. Use exponential, matern ou gaussian com o mesmo patamar e alcance, ou deixe {name} vazio para que um seja ajustado.</translation>
</message>
<message>
<source>ANGLE_TOLERANCE and BANDWIDTH must be above 0.</source>
<translation>ANGLE_TOLERANCE e BANDWIDTH devem ser maiores que 0.</translation>
</message>
<message>
<source>Above 1, the mean of each cell is estimated from n × n sub-points, not its centre.</source>
<translation>Acima de 1, estima-se a média de cada célula a partir de n × n subpontos, e não o seu centro.</translation>
</message>
<message>
<source>Above 1, the result is the expected share of each cell that reaches the cutoff, from n × n sub-points. That is not the probability that the cell's mean reaches it: means vary less than points. For that, use Recoverable reserves with blocks as large as the panels.</source>
<translation>Acima de 1, o resultado é a proporção esperada de cada célula que atinge o teor de corte, a partir de n × n subpontos. Isso não é a probabilidade de a média da célula atingi-lo: as médias variam menos que os pontos. Para isso, use Reservas recuperáveis com blocos do tamanho dos painéis.</translation>
</message>
<message>
<source>Actual / estimated grade</source>
<translation>Teor real / estimado</translation>
</message>
<message>
<source>Actual / estimated metal</source>
<translation>Metal real / estimado</translation>
</message>
<message>
<source>Actual / estimated tonnage</source>
<translation>Tonelagem real / estimada</translation>
</message>
<message>
<source>Actual grade</source>
<translation>Teor real</translation>
</message>
<message>
<source>Actual production over the estimate. Below 1, the estimate was too high.</source>
<translation>Produção real dividida pela estimativa. Abaixo de 1, a estimativa foi alta demais.</translation>
</message>
<message>
<source>Actual tonnage</source>
<translation>Tonelagem real</translation>
</message>
<message>
<source>Add a constant term</source>
<translation>Incluir termo constante</translation>
</message>
<message>
<source>Add a structure</source>
<translation>Adicionar estrutura</translation>
</message>
<message>
<source>Add the layout to the project</source>
<translation>Adicionar o layout ao projeto</translation>
</message>
<message>
<source>Added samples that were left out, since they cross the channel at its ends and are no bank: {count}. To keep them, merge them into the samples' own layer.</source>
<translation>Amostras adicionadas que foram deixadas de fora, pois cruzam o canal nas pontas e não são margem: {count}. Para mantê-las, junte-as à própria camada das amostras.</translation>
</message>
<message>
<source>Added samples without a domain in "{field}": {count}. Each is put in that of the nearest sample. If you know their domains, give them in that field.</source>
<translation>Amostras adicionadas sem domínio em "{field}": {count}. Cada uma fica no da amostra mais próxima. Se você conhece seus domínios, informe-os nesse campo.</translation>
</message>
<message>
<source>Adjusts the unlocked numbers to follow the dots</source>
<translation>Ajusta os números não fixados para seguir os pontos</translation>
</message>
<message>
<source>Adjust…</source>
<translation>Ajustar…</translation>
</message>
<message>
<source>Affine</source>
<translation>Afim</translation>
</message>
<message>
<source>Agreement of the directions, from 0 to 1</source>
<translation>Concordância das direções, de 0 a 1</translation>
</message>
<message>
<source>All</source>
<translation>Todos</translation>
</message>
<message>
<source>All at their defaults</source>
<translation>Todas no padrão</translation>
</message>
<message>
<source>All of BARRIERS lies at least {gap} from the samples, and so has no effect. Check that it is the right layer, and its CRS.</source>
<translation>Tudo em BARRIERS fica a pelo menos {gap} das amostras, e por isso não tem efeito. Verifique se é a camada certa, e o seu SRC.</translation>
</message>
<message>
<source>All samples are on one side of {threshold:g}. Set THRESHOLD between {low:g} and {high:g}.</source>
<translation>Todas as amostras estão do mesmo lado de {threshold:g}. Defina THRESHOLD entre {low:g} e {high:g}.</translation>
</message>
<message>
<source>All the blocks as stated</source>
<translation>Todos os blocos, como declarados</translation>
</message>
<message>
<source>All the blocks, each counting alike</source>
<translation>Todos os blocos, com o mesmo peso</translation>
</message>
<message>
<source>All the blocks, unclassified too, by tonnage</source>
<translation>Todos os blocos, inclusive os não classificados, por tonelagem</translation>
</message>
<message>
<source>All the core was assayed.</source>
<translation>Todo o testemunho foi analisado.</translation>
</message>
<message>
<source>All the other settings were left at their defaults.</source>
<translation>Todas as outras configurações ficaram no padrão.</translation>
</message>
<message>
<source>All the samples are of one hole. Check HOLE_FIELD.</source>
<translation>Todas as amostras são de um só furo. Verifique HOLE_FIELD.</translation>
</message>
<message>
<source>All the samples have the same "{name}", so there is nothing to map. Check the field.</source>
<translation>Todas as amostras têm o mesmo "{name}", e por isso não há o que mapear. Verifique o campo.</translation>
</message>
<message>
<source>All the samples have the same Z. Make a flat map of them instead.</source>
<translation>Todas as amostras têm o mesmo Z. Faça um mapa plano delas.</translation>
</message>
<message>
<source>All the samples lie in one block. Lower BLOCK_SIZE.</source>
<translation>Todas as amostras ficam em um só bloco. Reduza BLOCK_SIZE.</translation>
</message>
<message>
<source>All the values are equal, so the map has no error for new samples to lower.</source>
<translation>Todos os valores são iguais, e por isso o mapa não tem erro que novas amostras possam reduzir.</translation>
</message>
<message>
<source>All the values are equal, so the map is constant.</source>
<translation>Todos os valores são iguais; por isso, o mapa é constante.</translation>
</message>
<message>
<source>All the values are equal, so there is no variogram.</source>
<translation>Todos os valores são iguais, e por isso não há variograma.</translation>
</message>
<message>
<source>All the values are equal, so there is nothing to judge.</source>
<translation>Todos os valores são iguais, portanto não há o que avaliar.</translation>
</message>
<message>
<source>All the values are equal, so there is nothing to select.</source>
<translation>Todos os valores são iguais; não há o que selecionar.</translation>
</message>
<message>
<source>All three use the discrete Gaussian model. Conditional expectation leans on it most; uniform conditioning least, since it starts from the kriged panel.</source>
<translation>Os três usam o modelo gaussiano discreto. A esperança condicional é a que mais depende dele; o condicionamento uniforme, o que menos, pois parte do painel krigado.</translation>
</message>
<message>
<source>Also these fields</source>
<translation>Também estes campos</translation>
</message>
<message>
<source>Amounts are in the units of the tonnage raster.</source>
<translation>As quantidades estão nas unidades do raster de tonelagem.</translation>
</message>
<message>
<source>An estimate is smoother than the truth, so this curve overstates the tonnage at low cutoffs and understates it at high ones. Recoverable reserves allow for that.</source>
<translation>Uma estimativa é mais suave que a realidade; por isso, esta curva superestima a tonelagem nos teores de corte baixos e a subestima nos altos. Reservas recuperáveis leva isso em conta.</translation>
</message>
<message>
<source>An estimate, which is best made with BLOCK above 1.</source>
<translation>Uma estimativa, de preferência feita com BLOCK acima de 1.</translation>
</message>
<message>
<source>An indicator is 1 where the value reaches this. If left empty, the median of the samples is used.</source>
<translation>Um indicador vale 1 onde o valor atinge este limiar. Se ficar vazio, usa-se a mediana das amostras.</translation>
</message>
<message>
<source>An unconditional simulation has no neighbours.</source>
<translation>Uma simulação não condicional não tem vizinhos.</translation>
</message>
<message>
<source>An unconditional simulation ignores the samples, so it can't be validated.</source>
<translation>Uma simulação não condicional ignora as amostras, e por isso não pode ser validada.</translation>
</message>
<message>
<source>Anamorphosis</source>
<translation>Anamorfose</translation>
</message>
<message>
<source>Angular tolerance</source>
<translation>Tolerância angular</translation>
</message>
<message>
<source>Another part could not be mapped, so this one is not made to fit the sum.</source>
<translation>Outra parte não pôde ser mapeada, por isso esta não é ajustada à soma.</translation>
</message>
<message>
<source>Any raster. If its layer has colours, the sheet uses those.</source>
<translation>Qualquer raster. Se a camada tiver cores, a prancha as usa.</translation>
</message>
<message>
<source>Any raster. Its cells without data get no lines or bands.</source>
<translation>Qualquer raster. Suas células sem dados ficam sem linhas e sem faixas.</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>Area at risk</source>
<translation>Área de risco</translation>
</message>
<message>
<source>Area at risk, in hectares</source>
<translation>Área de risco, em hectares</translation>
</message>
<message>
<source>Area at risk: {area} ha</source>
<translation>Área de risco: {area} ha</translation>
</message>
<message>
<source>Area on the wrong side, in %</source>
<translation>Área do lado errado, em %</translation>
</message>
<message>
<source>Around the samples</source>
<translation>Em torno das amostras</translation>
</message>
<message>
<source>As directions, such as of the wind, 350 and 10 give north. Their variance is in degrees².</source>
<translation>Como direções, por exemplo do vento, 350 e 10 dão norte. A variância delas é em graus².</translation>
</message>
<message>
<source>As given</source>
<translation>Como fornecidas</translation>
</message>
<message>
<source>As sampled</source>
<translation>Como amostrado</translation>
</message>
<message>
<source>As the coordinates</source>
<translation>Como as coordenadas</translation>
</message>
<message>
<source>Ask for the output of the probabilities too.</source>
<translation>Peça também a saída das probabilidades.</translation>
</message>
<message>
<source>Ask for the output of the quantiles too.</source>
<translation>Peça também a saída dos quantis.</translation>
</message>
<message>
<source>Assays beyond a detection limit</source>
<translation>Análises além de um limite de detecção</translation>
</message>
<message>
<source>At a cutoff of {cutoff}, the ore comes to {tonnage}, with a mean grade of {grade}.</source>
<translation>Com um teor de corte de {cutoff}, o minério soma {tonnage}, com teor médio de {grade}.</translation>
</message>
<message>
<source>At a cutoff of {cutoff}, {part:.0%} of the whole is ore, with a mean grade of {grade}.</source>
<translation>Com um teor de corte de {cutoff}, {part:.0%} do total é minério, com teor médio de {grade}.</translation>
</message>
<message>
<source>At the samples, "{field}" stands for "{raster}". They differ by about {gap}.</source>
<translation>Nas amostras, "{field}" substitui "{raster}". Eles diferem em cerca de {gap}.</translation>
</message>
<message>
<source>Auto</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic map</source>
<translation>Mapa automático</translation>
</message>
<message>
<source>Automatic map…</source>
<translation>Mapa automático…</translation>
</message>
<message>
<source>Average</source>
<translation>Média</translation>
</message>
<message>
<source>Averages the intervals of drill holes to a regular length, or to one thickness and grade a hole. Gaps count as not sampled, and overlapping intervals are averaged; both are reported. Each result keeps the geometry of its hole's first row, so points can be mapped at once.</source>
<translation>Regulariza os intervalos de furos de sondagem em um comprimento fixo, ou em uma espessura e um teor por furo. Lacunas contam como não amostradas, e intervalos sobrepostos entram pela média; ambos são relatados. Cada resultado mantém a geometria da primeira linha de seu furo, de modo que os pontos já podem ser mapeados.</translation>
</message>
<message>
<source>Averages the samples, with more weight on the nearer ones. It is quick and never leaves the range of the data, but draws rings around the samples.</source>
<translation>Calcula a média das amostras, com mais peso nas mais próximas. É rápido e nunca sai da faixa dos dados, mas desenha anéis em torno das amostras.</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimute</translation>
</message>
<message>
<source>Azimuths in degrees clockwise from north, such as 0; 45; 90; 135. If left empty, all directions are taken together.</source>
<translation>Azimutes em graus, em sentido horário a partir do norte, como 0; 45; 90; 135. Se ficar vazio, todas as direções são tomadas juntas.</translation>
</message>
<message>
<source>BAND must be from 1 to {count} for "{name}".</source>
<translation>BAND deve ser de 1 a {count} para "{name}".</translation>
</message>
<message>
<source>BARRIERS has no lines or polygons. Check its selection and filter.</source>
<translation>BARRIERS não tem linhas nem polígonos. Verifique a seleção e o filtro.</translation>
</message>
<message>
<source>BARRIERS lie in the mask but beyond all the samples, so distances ignore them. To make them count, give the mask as MASK_IS_BARRIER too.</source>
<translation>Há BARRIERS dentro da máscara, mas além de todas as amostras, e por isso as distâncias as ignoram. Para que contem, informe a máscara também como MASK_IS_BARRIER.</translation>
</message>
<message>
<source>BLOCK_SIZE sets the size of the cells.</source>
<translation>BLOCK_SIZE define o tamanho das células.</translation>
</message>
<message>
<source>BLOCK_SIZE takes up to three numbers above 0, such as 25; 25; 10.</source>
<translation>BLOCK_SIZE aceita até três números acima de 0, como 25; 25; 10.</translation>
</message>
<message>
<source>BREAKLINES bend estimates and quantiles of a height, and no probabilities, classes or directions. Leave CUTOFFS empty, or add the lines as EXTRA_INPUT.</source>
<translation>BREAKLINES dobra estimativas e quantis de uma altura, e não probabilidades, classes ou direções. Deixe CUTOFFS vazio, ou adicione as linhas como EXTRA_INPUT.</translation>
</message>
<message>
<source>BREAKLINES must hold lines with a Z at every vertex. To take it from a field, use "Set Z value". For lines that the value jumps at, use BARRIERS.</source>
<translation>BREAKLINES deve conter linhas com Z em todos os vértices. Para tirá-lo de um campo, use "Definir valor Z". Para linhas em que o valor salta, use BARRIERS.</translation>
</message>
<message>
<source>BREAKLINES need samples. Set INPUT.</source>
<translation>BREAKLINES precisa de amostras. Defina INPUT.</translation>
</message>
<message>
<source>BREAKS has {count} numbers, and the limit is {most}. Give fewer.</source>
<translation>BREAKS tem {count} números, e o limite é {most}. Informe menos.</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Band {band} of "{name}" has no data. Choose another BAND or INPUT.</source>
<translation>A banda {band} de "{name}" não tem dados. Escolha outra BAND ou outro INPUT.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Largura de banda</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barreiras</translation>
</message>
<message>
<source>Below 1, a stage found less than the one before. A lasting gap is a bias, and a passing one is noise.</source>
<translation>Abaixo de 1, uma etapa encontrou menos que a anterior. Uma diferença duradoura é um viés, e uma passageira é ruído.</translation>
</message>
<message>
<source>Bench height</source>
<translation>Altura da bancada</translation>
</message>
<message>
<source>Benefit</source>
<translation>Benefício</translation>
</message>
<message>
<source>Besides the map</source>
<translation>Além do mapa</translation>
</message>
<message>
<source>Between the holes, the contacts are only roughly known.</source>
<translation>Entre os furos, os contatos são conhecidos só aproximadamente.</translation>
</message>
<message>
<source>Bias</source>
<translation>Viés</translation>
</message>
<message>
<source>Bivariate normal</source>
<translation>Normal bivariada</translation>
</message>
<message>
<source>Blank assays are 0</source>
<translation>Teores em branco valem 0</translation>
</message>
<message>
<source>Blank assays of "{name}", taken as 0: {count}.</source>
<translation>Teores em branco de "{name}", tomados como 0: {count}.</translation>
</message>
<message>
<source>Blank assays of "{name}", taken as not sampled: {count}.</source>
<translation>Teores em branco de "{name}", tomados como não amostrados: {count}.</translation>
</message>
<message>
<source>Block estimates</source>
<translation>Blocos estimados</translation>
</message>
<message>
<source>Block model</source>
<translation>Modelo de blocos</translation>
</message>
<message>
<source>Block model of {name}</source>
<translation>Modelo de blocos de {name}</translation>
</message>
<message>
<source>Block model…</source>
<translation>Modelo de blocos…</translation>
</message>
<message>
<source>Block resources</source>
<translation>Recursos em blocos</translation>
</message>
<message>
<source>Block size</source>
<translation>Tamanho do bloco</translation>
</message>
<message>
<source>Block size, such as 25; 25; 10</source>
<translation>Tamanho do bloco, como 25; 25; 10</translation>
</message>
<message>
<source>Block sub-points each way</source>
<translation>Subpontos do bloco em cada direção</translation>
</message>
<message>
<source>Block variance / point variance</source>
<translation>Variância de blocos / de pontos</translation>
</message>
<message>
<source>Blocks</source>
<translation>Blocos</translation>
</message>
<message>
<source>Blocks farther than {reach:g} from every sample are left out, which suits the spacing of the samples. To change that, set MAX_DISTANCE.</source>
<translation>Os blocos a mais de {reach:g} de todas as amostras ficam de fora, o que convém ao espaçamento das amostras. Para mudar isso, defina MAX_DISTANCE.</translation>
</message>
<message>
<source>Blocks have their own height.</source>
<translation>Os blocos têm a sua própria altura.</translation>
</message>
<message>
<source>Blocks have {share:.1%} of the points' variance, so r = {r:.4f}.</source>
<translation>Os blocos têm {share:.1%} da variância dos pontos; logo, r = {r:.4f}.</translation>
</message>
<message>
<source>Blocks that are wider than {width:g} are not classified.</source>
<translation>Blocos mais largos que {width:g} não são classificados.</translation>
</message>
<message>
<source>Bottom of the model</source>
<translation>Base do modelo</translation>
</message>
<message>
<source>Bounds that give way to a value at the same place: {count}.</source>
<translation>Valores censurados que dão lugar a um valor medido no mesmo local: {count}.</translation>
</message>
<message>
<source>Break-even cutoff</source>
<translation>Teor de corte de equilíbrio</translation>
</message>
<message>
<source>Breaklines</source>
<translation>Linhas de quebra</translation>
</message>
<message>
<source>Brier score</source>
<translation>Escore de Brier</translation>
</message>
<message>
<source>Buffer</source>
<translation>Margem</translation>
</message>
<message>
<source>By benches of {0}</source>
<translation>Por bancadas de {0}</translation>
</message>
<message>
<source>By cells</source>
<translation>Por células</translation>
</message>
<message>
<source>By class</source>
<translation>Por classe</translation>
</message>
<message>
<source>By class and domain</source>
<translation>Por classe e domínio</translation>
</message>
<message>
<source>By default it is read from names such as "From_ft", or else is that of the coordinates. The composites are always in the unit of the coordinates.</source>
<translation>Por padrão é lida de nomes como "From_ft", ou então é a das coordenadas. As compostas estão sempre na unidade das coordenadas.</translation>
</message>
<message>
<source>By default there are three if the points lie along drill holes, or above one another.</source>
<translation>Por padrão são três se os pontos ficam ao longo de furos, ou uns sobre os outros.</translation>
</message>
<message>
<source>By default there are two, unless a hole field is set or the variogram has three.</source>
<translation>Por padrão são duas, a menos que haja um campo do furo ou que o variograma tenha três.</translation>
</message>
<message>
<source>By default, the sign that most holes have means down.</source>
<translation>Por padrão, o sinal que a maioria dos furos tem indica para baixo.</translation>
</message>
<message>
<source>By domain</source>
<translation>Por domínio</translation>
</message>
<message>
<source>By its own probabilities, it expected to get {share:.0%} right.</source>
<translation>Por suas próprias probabilidades, esperava acertar {share:.0%}.</translation>
</message>
<message>
<source>CANDIDATES has no sites. Check its selection and filter.</source>
<translation>CANDIDATES não tem locais. Verifique a seleção e o filtro.</translation>
</message>
<message>
<source>CANDIDATES has {count} features, and the limit is {most}. Select fewer.</source>
<translation>CANDIDATES tem {count} feições, e o limite é {most}. Selecione menos.</translation>
</message>
<message>
<source>CENTRELINE bends more tightly than the samples are wide, or comes back near itself, such as at ({x:.10g}, {y:.10g}). The map has a seam there. Draw a smoother line, or give the outline as MASK with MASK_IS_BARRIER instead.</source>
<translation>CENTRELINE faz uma curva mais fechada que a largura das amostras, ou volta para perto de si mesma, como em ({x:.10g}, {y:.10g}). O mapa tem uma emenda ali. Desenhe uma linha mais suave, ou informe o contorno como MASK com MASK_IS_BARRIER em vez disso.</translation>
</message>
<message>
<source>CENTRELINE has no line. Check its selection and filter. For a shore that is a polygon, use "Polygons to lines" first.</source>
<translation>CENTRELINE não tem nenhuma linha. Verifique a seleção e o filtro. Para uma margem que é um polígono, use antes "Polígonos para linhas".</translation>
</message>
<message>
<source>CENTRELINE is a ring, and the map has a seam where it starts, at ({x:.10g}, {y:.10g}). Start it where that matters least.</source>
<translation>CENTRELINE é um anel, e o mapa tem uma emenda onde ele começa, em ({x:.10g}, {y:.10g}). Comece-o onde isso menos importa.</translation>
</message>
<message>
<source>CENTRELINE is not set.</source>
<translation>CENTRELINE não está definido.</translation>
</message>
<message>
<source>CENTRELINE must be one line, and it has branches or separate pieces: {count} more. Select one reach and map it by itself. To map a river with its tributaries, give its outline as MASK with MASK_IS_BARRIER.</source>
<translation>CENTRELINE deve ser uma só linha, e tem ramos ou pedaços separados: mais {count}. Selecione um trecho e mapeie-o sozinho. Para mapear um rio com seus afluentes, informe o contorno como MASK com MASK_IS_BARRIER.</translation>
</message>
<message>
<source>CHOICE follows covariate number {number}, but DRIFT_RASTERS has {count}. Give the same ones as when it was made, in the same order.</source>
<translation>CHOICE segue a covariável número {number}, mas DRIFT_RASTERS tem {count}. Forneça as mesmas de quando a escolha foi feita, na mesma ordem.</translation>
</message>
<message>
<source>CHOICE has a wrong, repeated or missing entry: "{entry}". Copy it whole from an earlier run, or leave it empty. It looks like this: {example}</source>
<translation>CHOICE tem uma entrada errada, repetida ou ausente: "{entry}". Copie o texto inteiro de uma execução anterior ou deixe-o vazio. Ele tem esta forma: {example}</translation>
</message>
<message>
<source>CHOICE was made with another kind of covariate than "{name}" in that place. Give the same DRIFT_RASTERS and CLASS_RASTERS as then, in the same order.</source>
<translation>CHOICE foi feito com outro tipo de covariável no lugar de "{name}". Informe os mesmos DRIFT_RASTERS e CLASS_RASTERS de antes, na mesma ordem.</translation>
</message>
<message>
<source>CLASSES and DOMAIN_RASTER need blocks. Give RASTER, or TONNAGE with METAL. With samples, give the domains as polygons.</source>
<translation>CLASSES e DOMAIN_RASTER precisam de blocos. Informe RASTER, ou TONNAGE com METAL. Com amostras, informe os domínios como polígonos.</translation>
</message>
<message>
<source>CONFIDENCE must lie between 0 and 1, such as 0.9.</source>
<translation>CONFIDENCE deve ficar entre 0 e 1, como 0.9.</translation>
</message>
<message>
<source>CONTROL_SPACING must be above 0. Leave it unset for none.</source>
<translation>CONTROL_SPACING deve ser maior que 0. Deixe-o vazio para não usá-lo.</translation>
</message>
<message>
<source>CORRECTION turns the change of support off.</source>
<translation>CORRECTION desativa a mudança de suporte.</translation>
</message>
<message>
<source>COUNT is {count}. Use a whole number from 1 to {most}. For more, plan again once those have been sampled.</source>
<translation>COUNT é {count}. Use um número inteiro de 1 a {most}. Para mais, planeje de novo depois de coletar essas.</translation>
</message>
<message>
<source>CRS</source>
<translation>SRC</translation>
</message>
<message>
<source>CRS of the collars</source>
<translation>SRC das bocas</translation>
</message>
<message>
<source>CRS: {crs}.</source>
<translation>SRC: {crs}.</translation>
</message>
<message>
<source>CUTOFFS is not set.</source>
<translation>CUTOFFS não está definido.</translation>
</message>
<message>
<source>Can't reach a Dask scheduler at {address}: {cause}. Check the address.</source>
<translation>Não foi possível acessar um agendador Dask em {address}: {cause}. Confira o endereço.</translation>
</message>
<message>
<source>Can't read the variogram file {path}: {cause}. Check the path, or type the model.</source>
<translation>Não foi possível ler o arquivo de variograma {path}: {cause}. Confira o caminho ou digite o modelo.</translation>
</message>
<message>
<source>Can't read {name}: {cause}. Save it as a GeoTIFF, and use that.</source>
<translation>Não foi possível ler {name}: {cause}. Salve-o como GeoTIFF e use esse arquivo.</translation>
</message>
<message>
<source>Can't read {path}: {cause}. Check the path, and that it is a text table.</source>
<translation>Não é possível ler {path}: {cause}. Confira o caminho e se é uma tabela de texto.</translation>
</message>
<message>
<source>Can't read {path}: {cause}. Check the path.</source>
<translation>Não é possível ler {path}: {cause}. Confira o caminho.</translation>
</message>
<message>
<source>Can't replace {path}: {cause}. If it is open, remove its layer from QGIS or close the program that has it; otherwise choose another name.</source>
<translation>Não é possível substituir {path}: {cause}. Se estiver aberto, remova a camada do QGIS ou feche o programa que o usa; caso contrário, escolha outro nome.</translation>
</message>
<message>
<source>Can't replace {table}: these views or tables depend on it: {names}. Choose another name, or drop those views and foreign keys first.</source>
<translation>Não é possível substituir {table}: estas visões ou tabelas dependem dela: {names}. Escolha outro nome ou remova antes essas visões e chaves estrangeiras.</translation>
</message>
<message>
<source>Can't replace {table}: {cause}. Check the connection, your rights on the schema and the table, and that nobody is editing it; or choose another name.</source>
<translation>Não é possível substituir {table}: {cause}. Verifique a conexão, suas permissões no esquema e na tabela, e se ninguém a está editando; ou escolha outro nome.</translation>
</message>
<message>
<source>Can't tell which column of {table} is {setting}. Set that to one of: {names}.</source>
<translation>Não foi possível saber qual coluna de {table} é {setting}. Defina-o como uma destas: {names}.</translation>
</message>
<message>
<source>Can't tell which columns hold the coordinates. Set X_FIELD and Y_FIELD to two of: {names}.</source>
<translation>Não é possível saber quais colunas têm as coordenadas. Defina X_FIELD e Y_FIELD como duas destas: {names}.</translation>
</message>
<message>
<source>Can't use the cokriging model. {cause} One looks like this: {example}</source>
<translation>Não é possível usar o modelo de cokrigagem. {cause} Um modelo é assim: {example}</translation>
</message>
<message>
<source>Can't use the variogram model. {cause} A model looks like this: {example}</source>
<translation>Não é possível usar o modelo de variograma. {cause} Um modelo é assim: {example}</translation>
</message>
<message>
<source>Can't write {path} as {driver}: {cause}. Use a .tif file, and check that the disk has room.</source>
<translation>Não foi possível gravar {path} como {driver}: {cause}. Use um arquivo .tif e confira se há espaço em disco.</translation>
</message>
<message>
<source>Can't write {path} as {driver}: {cause}. Use a .tif file.</source>
<translation>Não é possível gravar {path} como {driver}: {cause}. Use um arquivo .tif.</translation>
</message>
<message>
<source>Can't write {path}: another program has just changed it, and that change would be lost. Run again, and save nothing to the file until the run ends.</source>
<translation>Não é possível gravar {path}: outro programa acabou de alterá-lo, e essa alteração seria perdida. Execute de novo, e não salve nada no arquivo até a execução terminar.</translation>
</message>
<message>
<source>Can't write {path}: another program, such as a virus scanner or one that syncs the folder, keeps the new file open. Run again, or choose a folder that it doesn't watch.</source>
<translation>Não é possível gravar {path}: outro programa, como um antivírus ou um que sincroniza a pasta, mantém o novo arquivo aberto. Execute de novo, ou escolha uma pasta que ele não monitore.</translation>
</message>
<message>
<source>Can't write {path}: it is a database, workbook or archive, and all that it holds would be lost. Choose another name.</source>
<translation>Não é possível gravar {path}: é um banco de dados, pasta de trabalho ou arquivo compactado, e todo o seu conteúdo seria perdido. Escolha outro nome.</translation>
</message>
<message>
<source>Can't write {path}: its layer "{name}" has unsaved edits. Save or discard them first, or choose another output.</source>
<translation>Não é possível gravar {path}: sua camada "{name}" tem edições não salvas. Salve-as ou descarte-as antes, ou escolha outra saída.</translation>
</message>
<message>
<source>Can't write {path}: the file would be replaced whole, and these layers of it would be lost: {names}. Write to a new file, or to a GeoPackage, which keeps its other layers.</source>
<translation>Não é possível gravar {path}: o arquivo seria substituído por inteiro, e estas camadas dele se perderiam: {names}. Grave em um arquivo novo, ou em um GeoPackage, que mantém as suas outras camadas.</translation>
</message>
<message>
<source>Can't write {path}: the workbook has other sheets, which would be lost or would lose their formatting: {names}. Write to a new file, and copy the sheet from there.</source>
<translation>Não é possível gravar {path}: a pasta de trabalho tem outras planilhas, que seriam perdidas ou perderiam a formatação: {names}. Grave em um novo arquivo e copie a planilha de lá.</translation>
</message>
<message>
<source>Can't write {path}: the workbook that is there can't be read, perhaps because it has a password, and its sheets would be lost. Write to a new file, or delete that one.</source>
<translation>Não é possível gravar {path}: a pasta de trabalho existente não pode ser lida, talvez por ter senha, e suas planilhas seriam perdidas. Grave em um novo arquivo ou exclua esse.</translation>
</message>
<message>
<source>Can't write {path}: this output is a plain file, and {ending} is the ending of a database, workbook or archive. Give it a file of its own, with an ending that suits it, such as .csv for a table or .html for a report.</source>
<translation>Não é possível gravar {path}: esta saída é um arquivo simples, e {ending} é a extensão de um banco de dados, pasta de trabalho ou arquivo compactado. Dê a ela um arquivo próprio, com uma extensão adequada, como .csv para uma tabela ou .html para um relatório.</translation>
</message>
<message>
<source>Can't write {path}: this result has {count} bands, and that format holds only one. Use a .tif file.</source>
<translation>Não é possível gravar {path}: este resultado tem {count} bandas, e esse formato só comporta uma. Use um arquivo .tif.</translation>
</message>
<message>
<source>Can't write {path}: {cause}. Check that the disk has room and that the folder can be written, or choose another.</source>
<translation>Não é possível gravar {path}: {cause}. Verifique se há espaço no disco e se a pasta permite gravação, ou escolha outra.</translation>
</message>
<message>
<source>Candidate sites</source>
<translation>Locais candidatos</translation>
</message>
<message>
<source>Cap by domain, such as ore = 30; waste = 1</source>
<translation>Capeamento por domínio, como ore = 30; waste = 1</translation>
</message>
<message>
<source>Catchment</source>
<translation>Bacia hidrográfica</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamanho da célula</translation>
</message>
<message>
<source>Cell size: {size}.</source>
<translation>Tamanho da célula: {size}.</translation>
</message>
<message>
<source>Cells</source>
<translation>Células</translation>
</message>
<message>
<source>Cells have no boundary. It applies only to polygons of influence.</source>
<translation>As células não têm contorno. Só se aplica a polígonos de influência.</translation>
</message>
<message>
<source>Cells where the thickness or density raster has no data are not counted.</source>
<translation>As células em que o raster de espessura ou de densidade não tem dados não são contadas.</translation>
</message>
<message>
<source>Centreline</source>
<translation>Eixo</translation>
</message>
<message>
<source>Chance of being below the cutoffs</source>
<translation>Chance de ficar abaixo dos teores de corte</translation>
</message>
<message>
<source>Change of support</source>
<translation>Mudança de suporte</translation>
</message>
<message>
<source>Check an estimate</source>
<translation>Verificar uma estimativa</translation>
</message>
<message>
<source>Choice to repeat</source>
<translation>Escolha a repetir</translation>
</message>
<message>
<source>Choice: {choice}</source>
<translation>Escolha: {choice}</translation>
</message>
<message>
<source>Choose a layer and a field.</source>
<translation>Escolha uma camada e um campo.</translation>
</message>
<message>
<source>Choose the folder to save in, or type its whole path.</source>
<translation>Escolha a pasta onde salvar, ou digite o caminho completo.</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Class field</source>
<translation>Campo da classe</translation>
</message>
<message>
<source>Class rasters</source>
<translation>Rasters de classes</translation>
</message>
<message>
<source>Classes by distance need no kriging, and are measured from the centre of each cell. To use it, choose another rule.</source>
<translation>As classes por distância não precisam de krigagem, e são medidas a partir do centro de cada célula. Para usá-lo, escolha outra regra.</translation>
</message>
<message>
<source>Classes have no mean to choose the cells by. Set CELL_SIZE, or use polygons.</source>
<translation>Classes não têm uma média pela qual escolher as células. Defina CELL_SIZE, ou use polígonos.</translation>
</message>
<message>
<source>Classify by</source>
<translation>Classificar por</translation>
</message>
<message>
<source>Classify resources</source>
<translation>Classificar recursos</translation>
</message>
<message>
<source>Click a pair, or drag a box, to select samples on the map.</source>
<translation>Clique em um par, ou arraste um retângulo, para selecionar amostras no mapa.</translation>
</message>
<message>
<source>Clip to</source>
<translation>Recortar por</translation>
</message>
<message>
<source>Clipping polygon</source>
<translation>Polígono de recorte</translation>
</message>
<message>
<source>Close</source>
<translation>Fechar</translation>
</message>
<message>
<source>Close around the samples</source>
<translation>Rente às amostras</translation>
</message>
<message>
<source>Co-product</source>
<translation>Coproduto</translation>
</message>
<message>
<source>Co-product field</source>
<translation>Campo do coproduto</translation>
</message>
<message>
<source>Co-product where {name} ≥ {level:.10g}</source>
<translation>Coproduto onde {name} ≥ {level:.10g}</translation>
</message>
<message>
<source>Code for no assay</source>
<translation>Código para ausência de análise</translation>
</message>
<message>
<source>Code for no data</source>
<translation>Código de dado ausente</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Coeficiente</translation>
</message>
<message>
<source>Coefficient of variation</source>
<translation>Coeficiente de variação</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigagem</translation>
</message>
<message>
<source>Cokriging needs a second variable. Set SECONDARY_FIELDS or SECONDARY_RASTERS, or give another layer.</source>
<translation>A cokrigagem precisa de uma segunda variável. Defina SECONDARY_FIELDS ou SECONDARY_RASTERS, ou informe outra camada.</translation>
</message>
<message>
<source>Cokriging of logarithms has no blocks. Set BLOCK to 1, and average a finer map.</source>
<translation>A cokrigagem de logaritmos não tem blocos. Defina BLOCK como 1, e tire a média de um mapa mais fino.</translation>
</message>
<message>
<source>Cokriging of {name}</source>
<translation>Cokrigagem de {name}</translation>
</message>
<message>
<source>Cokriging takes raw values or logarithms. Change "Variogram of".</source>
<translation>A cokrigagem aceita valores brutos ou logaritmos. Mude "Variograma de".</translation>
</message>
<message>
<source>Collars</source>
<translation>Bocas dos furos</translation>
</message>
<message>
<source>Collars left out, for lack of a name or a coordinate</source>
<translation>Bocas deixadas de fora, por falta de nome ou de uma coordenada</translation>
</message>
<message>
<source>Collocated</source>
<translation>Colocalizada</translation>
</message>
<message>
<source>Collocated cokriging needs the secondary at every cell. Map it first, and give only SECONDARY_RASTERS.</source>
<translation>A cokrigagem colocalizada exige a secundária em todas as células. Mapeie-a antes e informe só SECONDARY_RASTERS.</translation>
</message>
<message>
<source>Collocated cokriging reads them at every cell. The other kinds read them at the samples and on a lattice.</source>
<translation>A cokrigagem colocalizada os lê em cada célula. Os outros tipos os leem nas amostras e numa malha.</translation>
</message>
<message>
<source>Collocated cokriging uses only the primary's part of the model.</source>
<translation>A cokrigagem colocalizada usa só a parte do modelo relativa à primária.</translation>
</message>
<message>
<source>Colour breaks</source>
<translation>Limites das cores</translation>
</message>
<message>
<source>Colour breaks, such as 140; 720</source>
<translation>Limites das cores, como 140; 720</translation>
</message>
<message>
<source>Comma</source>
<translation>Vírgula</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<source>Composite drill holes</source>
<translation>Compor furos de sondagem</translation>
</message>
<message>
<source>Composite length</source>
<translation>Comprimento da composta</translation>
</message>
<message>
<source>Composites</source>
<translation>Compostas</translation>
</message>
<message>
<source>Composites of {name}</source>
<translation>Compostas de {name}</translation>
</message>
<message>
<source>Composites or traces, with Z.</source>
<translation>Compostas ou traços, com Z.</translation>
</message>
<message>
<source>Composites: {count}, in {holes} holes.</source>
<translation>Compostas: {count}, em {holes} furos.</translation>
</message>
<message>
<source>Computing the cross variograms…</source>
<translation>Calculando os variogramas cruzados…</translation>
</message>
<message>
<source>Computing the variogram…</source>
<translation>Calculando o variograma…</translation>
</message>
<message>
<source>Concave hull</source>
<translation>Envoltória côncava</translation>
</message>
<message>
<source>Conditional expectation</source>
<translation>Esperança condicional</translation>
</message>
<message>
<source>Conditional expectation is quicker and assumes more: jointly normal scores. Indicator kriging assumes least, and uses the one model for every cutoff. For a model for each, leave the variogram empty or put | between them. Indicator cokriging also uses the other cutoffs' indicators.</source>
<translation>A esperança condicional é mais rápida e supõe mais: escores conjuntamente normais. A krigagem de indicadores é a que menos supõe, e usa o mesmo modelo para todos os teores de corte. Para um modelo para cada um, deixe o variograma vazio ou ponha | entre eles. A cokrigagem de indicadores usa também os indicadores dos outros teores de corte.</translation>
</message>
<message>
<source>Confidence interval</source>
<translation>Intervalo de confiança</translation>
</message>
<message>
<source>Confidence, from 0 to 1</source>
<translation>Confiança, de 0 a 1</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matriz de confusão</translation>
</message>
<message>
<source>Contact plots: the mean of the samples at each distance from a boundary. A jump calls for a hard boundary. Where the change is gradual, set a soft boundary about as wide.</source>
<translation>Gráficos de contato: a média das amostras a cada distância de um contato. Um salto pede um contato rígido. Onde a mudança é gradual, defina um contato suave mais ou menos da mesma largura.</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalo das isolinhas</translation>
</message>
<message>
<source>Contour lines</source>
<translation>Isolinhas</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolinhas</translation>
</message>
<message>
<source>Contours and zones</source>
<translation>Isolinhas e zonas</translation>
</message>
<message>
<source>Contours can't show bumps that are smaller than their interval, so on rough ground the error between them is larger.</source>
<translation>As curvas de nível não mostram ondulações menores que a sua equidistância, de modo que em terreno irregular o erro entre elas é maior.</translation>
</message>
<message>
<source>Contours…</source>
<translation>Isolinhas…</translation>
</message>
<message>
<source>Converted between feet and metres: multiplied by {0}</source>
<translation>Convertidas entre pés e metros: multiplicadas por {0}</translation>
</message>
<message>
<source>Convex hull</source>
<translation>Envoltória convexa</translation>
</message>
<message>
<source>Coordinates in "{name}" read as degrees: {count}. "{text}" is {value:.7g}.</source>
<translation>Coordenadas em "{name}" lidas como graus: {count}. "{text}" é {value:.7g}.</translation>
</message>
<message>
<source>Coordinates in "{name}" such as "{text}" name no hemisphere, and were read as north or east. If they are south or west, add S or W, or a minus sign.</source>
<translation>Coordenadas em "{name}", como "{text}", não indicam o hemisfério e foram lidas como norte ou leste. Se forem sul ou oeste, acrescente S ou W, ou um sinal de menos.</translation>
</message>
<message>
<source>Copies the runs that make the maps, to repeat them elsewhere</source>
<translation>Copia as execuções que fazem os mapas, para repeti-las em outro lugar</translation>
</message>
<message>
<source>Copy</source>
<translation>Copiar</translation>
</message>
<message>
<source>Copy as Python</source>
<translation>Copiar como Python</translation>
</message>
<message>
<source>Copy as a command</source>
<translation>Copiar como comando</translation>
</message>
<message>
<source>Core without a row is 0</source>
<translation>Testemunho sem linha é 0</translation>
</message>
<message>
<source>Correlation</source>
<translation>Correlação</translation>
</message>
<message>
<source>Correlogram</source>
<translation>Correlograma</translation>
</message>
<message>
<source>Covariance</source>
<translation>Covariância</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariável</translation>
</message>
<message>
<source>Cressie–Hawkins variogram</source>
<translation>Variograma de Cressie–Hawkins</translation>
</message>
<message>
<source>Cross-sections</source>
<translation>Seções transversais</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validação cruzada</translation>
</message>
<message>
<source>Cross-variogram</source>
<translation>Variograma cruzado</translation>
</message>
<message>
<source>Cutoff</source>
<translation>Teor de corte</translation>
</message>
<message>
<source>Cutoff distance</source>
<translation>Distância máxima</translation>
</message>
<message>
<source>Cutoff of a grade shell</source>
<translation>Teor de corte de um envelope</translation>
</message>
<message>
<source>Cutoff of the production</source>
<translation>Teor de corte da produção</translation>
</message>
<message>
<source>Cutoffs apply to</source>
<translation>Os teores de corte valem para</translation>
</message>
<message>
<source>Cutoffs, such as 300; 500</source>
<translation>Teores de corte, como 300; 500</translation>
</message>
<message>
<source>Cuts a block model along a line, and shows the holes beside it. The report has the picture. The raster and the points have the distance along the line as X, the elevation as Y, and no CRS.</source>
<translation>Corta um modelo de blocos ao longo de uma linha, e mostra os furos ao lado dela. O relatório tem a figura. O raster e os pontos têm a distância ao longo da linha como X, a cota como Y, e nenhum SRC.</translation>
</message>
<message>
<source>DILUTION is 0.</source>
<translation>DILUTION é 0.</translation>
</message>
<message>
<source>DIPS needs three DIMENSIONS. Change one of the two.</source>
<translation>DIPS precisa de três DIMENSIONS. Mude um dos dois.</translation>
</message>
<message>
<source>DOMAINS has {count} named areas, and there must be 1 to {most}. Check its selection, and DOMAIN_FIELD.</source>
<translation>DOMAINS tem {count} áreas com nome, e deve haver de 1 a {most}. Verifique a seleção, e DOMAIN_FIELD.</translation>
</message>
<message>
<source>DOMAINS holds lines, and domains are polygons. For faults and other lines that values must not cross, give them as BARRIERS.</source>
<translation>DOMAINS contém linhas, e domínios são polígonos. Para falhas e outras linhas que os valores não devem cruzar, informe-as como BARRIERS.</translation>
</message>
<message>
<source>DOMAINS is not set.</source>
<translation>DOMAINS não foi definido.</translation>
</message>
<message>
<source>DOMAINS need samples. Set INPUT, or clip to them as a MASK.</source>
<translation>DOMAINS precisa de amostras. Defina INPUT, ou use os polígonos como MASK para recortar.</translation>
</message>
<message>
<source>DOMAIN_DENSITIES has none for "{name}". Add it, or set DENSITY for all the domains that are left out.</source>
<translation>DOMAIN_DENSITIES não tem valor para "{name}". Acrescente-o, ou defina DENSITY para todos os domínios que faltam.</translation>
</message>
<message>
<source>DOMAIN_FIELD is a field of DOMAINS, which is not set. Choose a layer.</source>
<translation>DOMAIN_FIELD é um campo de DOMAINS, que não foi definido. Escolha uma camada.</translation>
</message>
<message>
<source>DRAW_CONTOURS is off.</source>
<translation>DRAW_CONTOURS está desligado.</translation>
</message>
<message>
<source>DRIFT_DEGREE is {degree}. Use 1 or 2.</source>
<translation>DRIFT_DEGREE é {degree}. Use 1 ou 2.</translation>
</message>
<message>
<source>DRIFT_FIELDS has more fields ({fields}) than DRIFT_RASTERS has rasters ({rasters}). Give a field for each of the first rasters, in their order.</source>
<translation>DRIFT_FIELDS tem mais campos ({fields}) do que DRIFT_RASTERS tem rasters ({rasters}). Informe um campo para cada um dos primeiros rasters, na ordem deles.</translation>
</message>
<message>
<source>DRIFT_RASTERS and CLASS_RASTERS have {count} entries. Give at most {most}.</source>
<translation>DRIFT_RASTERS e CLASS_RASTERS têm {count} itens. Informe no máximo {most}.</translation>
</message>
<message>
<source>Dask scheduler</source>
<translation>Agendador Dask</translation>
</message>
<message>
<source>Date</source>
<translation>Data</translation>
</message>
<message>
<source>Date or group field</source>
<translation>Campo de data ou de grupo</translation>
</message>
<message>
<source>Dates fill each other's gaps where a station missed a reading. Parts, such as sand, silt and clay, keep their sum. Surfaces, listed from the top down, never cross.</source>
<translation>As datas preenchem as falhas umas das outras onde uma estação não teve leitura. As partes, como areia, silte e argila, mantêm a soma. As superfícies, listadas de cima para baixo, nunca se cruzam.</translation>
</message>
<message>
<source>Dates of one variable</source>
<translation>Datas de uma variável</translation>
</message>
<message>
<source>Day</source>
<translation>Dia</translation>
</message>
<message>
<source>Decimal mark in text</source>
<translation>Separador decimal no texto</translation>
</message>
<message>
<source>Decluster</source>
<translation>Desagrupar</translation>
</message>
<message>
<source>Declustered</source>
<translation>Desagrupado</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Média desagrupada</translation>
</message>
<message>
<source>Declustering of {name}</source>
<translation>Desagrupamento de {name}</translation>
</message>
<message>
<source>Declusters the samples, maps the probability of reaching a cutoff, and outlines where that is high.</source>
<translation>Desagrupa as amostras, mapeia a probabilidade de atingir um teor de corte e delimita onde ela é alta.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidade</translation>
</message>
<message>
<source>Density by domain, such as ore = 3.1; waste = 2.7</source>
<translation>Densidade por domínio, como ore = 3.1; waste = 2.7</translation>
</message>
<message>
<source>Density raster</source>
<translation>Raster de densidade</translation>
</message>
<message>
<source>Density, in tonnes per cubic metre</source>
<translation>Densidade, em toneladas por metro cúbico</translation>
</message>
<message>
<source>Density, in tonnes per cubic unit of the layer</source>
<translation>Densidade, em toneladas por unidade cúbica da camada</translation>
</message>
<message>
<source>Depth</source>
<translation>Profundidade</translation>
</message>
<message>
<source>Depths along the cross-sections of a winding river.</source>
<translation>Profundidades ao longo das seções transversais de um rio sinuoso.</translation>
</message>
<message>
<source>Depths along the tracks of a boat, in a lake with a spit and an island.</source>
<translation>Profundidades ao longo das linhas de um barco, em um lago com um pontal e uma ilha.</translation>
</message>
<message>
<source>Depths in the tables</source>
<translation>Profundidades nas tabelas</translation>
</message>
<message>
<source>Describe the samples</source>
<translation>Descrever as amostras</translation>
</message>
<message>
<source>Desurvey drill holes</source>
<translation>Posicionar furos de sondagem</translation>
</message>
<message>
<source>Desurveying</source>
<translation>Posicionamento dos furos</translation>
</message>
<message>
<source>Desurveys and composites the three tables, kriges a block model, and sums it to a curve.</source>
<translation>Posiciona e compõe os furos das três tabelas, kriga um modelo de blocos, e o resume em uma curva.</translation>
</message>
<message>
<source>Details</source>
<translation>Detalhes</translation>
</message>
<message>
<source>Details, with warnings</source>
<translation>Detalhes, com avisos</translation>
</message>
<message>
<source>Detect</source>
<translation>Detectar</translation>
</message>
<message>
<source>Detection limit, where none is written</source>
<translation>Limite de detecção, onde não estiver escrito</translation>
</message>
<message>
<source>Dilution</source>
<translation>Diluição</translation>
</message>
<message>
<source>Dilution, from 0 to 1</source>
<translation>Diluição, de 0 a 1</translation>
</message>
<message>
<source>Dimensions</source>
<translation>Dimensões</translation>
</message>
<message>
<source>Dip</source>
<translation>Mergulho</translation>
</message>
<message>
<source>Dip of a hole that goes straight down</source>
<translation>Mergulho de um furo que desce na vertical</translation>
</message>
<message>
<source>Dips</source>
<translation>Mergulhos</translation>
</message>
<message>
<source>Direct and cross variograms. A secondary variable helps if its cross variogram is far from 0, and most where it is sampled more densely than the primary.</source>
<translation>Variogramas diretos e cruzados. Uma variável secundária ajuda se seu variograma cruzado está longe de 0, sobretudo onde ela é mais densamente amostrada que a primária.</translation>
</message>
<message>
<source>Direction in degrees</source>
<translation>Direção em graus</translation>
</message>
<message>
<source>Directions</source>
<translation>Direções</translation>
</message>
<message>
<source>Directions have no bounds. Leave MIN_RASTER and MAX_RASTER unset.</source>
<translation>Direções não têm limites. Deixe MIN_RASTER e MAX_RASTER em branco.</translation>
</message>
<message>
<source>Directions have no bounds. Leave MIN_VALUE and MAX_VALUE unset.</source>
<translation>Direções não têm limites. Deixe MIN_VALUE e MAX_VALUE vazios.</translation>
</message>
<message>
<source>Directions have no median. Leave STATISTIC at the mean.</source>
<translation>Direções não têm mediana. Deixe STATISTIC como a média.</translation>
</message>
<message>
<source>Discrete Gaussian</source>
<translation>Gaussiana discreta</translation>
</message>
<message>
<source>Disjunctive kriging</source>
<translation>Krigagem disjuntiva</translation>
</message>
<message>
<source>Disjunctive kriging (probability)</source>
<translation>Krigagem disjuntiva (probabilidade)</translation>
</message>
<message>
<source>Distance</source>
<translation>Distância</translation>
</message>
<message>
<source>Distance and number of holes</source>
<translation>Distância e número de furos</translation>
</message>
<message>
<source>Distance to each side</source>
<translation>Distância para cada lado</translation>
</message>
<message>
<source>Distance to the boundary</source>
<translation>Distância ao contato</translation>
</message>
<message>
<source>Distances along the centreline are divided by this, since values change more slowly along a channel than across it.</source>
<translation>As distâncias ao longo do eixo são divididas por isto, pois os valores mudam mais devagar ao longo de um canal do que através dele.</translation>
</message>
<message>
<source>Distances are measured along and across the centreline, which is {length} long. Along it they are divided by {elongation:g}, also for ranges and radii, and the azimuth 0 points along it.</source>
<translation>As distâncias são medidas ao longo e através do eixo, que tem {length} de comprimento. Ao longo dele, são divididas por {elongation:g}, também nos alcances e raios, e o azimute 0 aponta ao longo dele.</translation>
</message>
<message>
<source>Distances go round the barriers. The detours were measured on a lattice of {step}, and take {count} extra coordinates.</source>
<translation>As distâncias contornam as barreiras. Os desvios foram medidos em uma malha de {step}, e usam {count} coordenadas extras.</translation>
</message>
<message>
<source>Distances stay within the mask, as they do by water in a lake with spits and islands.</source>
<translation>As distâncias ficam dentro da máscara, como pela água em um lago com pontais e ilhas.</translation>
</message>
<message>
<source>Distances within the mask predict better: the typical error is {within}, against {straight} with straight ones.</source>
<translation>As distâncias por dentro da máscara preveem melhor: o erro típico é {within}, contra {straight} em linha reta.</translation>
</message>
<message>
<source>Distances within the mask predict no better: the typical error is {within}, against {straight} with straight ones.</source>
<translation>As distâncias por dentro da máscara não preveem melhor: o erro típico é {within}, contra {straight} em linha reta.</translation>
</message>
<message>
<source>Distances, variances, efficiencies, or the 90% interval to each side as a share of the estimate. If left empty, distances follow from the variogram, variances and efficiencies are those of efficiencies 0.5; 0.3; 0, and intervals are 0.15; 0.3; 0.5. Classes that the drilling can't support are then withheld.</source>
<translation>Distâncias, variâncias, eficiências, ou o intervalo de 90% para cada lado como fração da estimativa. Se vazio, as distâncias decorrem do variograma, as variâncias e eficiências são as das eficiências 0.5; 0.3; 0, e os intervalos são 0.15; 0.3; 0.5. As classes que a sondagem não sustenta são então negadas.</translation>
</message>
<message>
<source>Distribution</source>
<translation>Distribuição</translation>
</message>
<message>
<source>Domain</source>
<translation>Domínio</translation>
</message>
<message>
<source>Domain field</source>
<translation>Campo do domínio</translation>
</message>
<message>
<source>Domain field of the samples</source>
<translation>Campo do domínio nas amostras</translation>
</message>
<message>
<source>Domains</source>
<translation>Domínios</translation>
</message>
<message>
<source>Domains or cut-off parts of the ground that get too few samples for a map of their own: {count}. Each needs {fewest}. Raise COUNT.</source>
<translation>Domínios ou partes isoladas do terreno que recebem amostras de menos para um mapa próprio: {count}. Cada um precisa de {fewest}. Aumente COUNT.</translation>
</message>
<message>
<source>Domains that are not named here have DENSITY.</source>
<translation>Os domínios não citados aqui têm DENSITY.</translation>
</message>
<message>
<source>Down the holes</source>
<translation>Ao longo dos furos</translation>
</message>
<message>
<source>Down the holes, which shows the nugget best, and along the three axes of the model. The plots before these are of pairs that are nearly level, unless they name a dip.</source>
<translation>Ao longo dos furos, o que mostra melhor o efeito pepita, e ao longo dos três eixos do modelo. Os gráficos anteriores são de pares quase horizontais, a menos que indiquem um mergulho.</translation>
</message>
<message>
<source>Drag the squares to change the nugget, sills and ranges</source>
<translation>Arraste os quadrados para alterar o efeito pepita, os patamares e os alcances</translation>
</message>
<message>
<source>Draw contours</source>
<translation>Desenhar isolinhas</translation>
</message>
<message>
<source>Drawn on an equal-area projection.</source>
<translation>Desenhado em uma projeção equivalente.</translation>
</message>
<message>
<source>Draws equally likely maps that pass through the samples and vary as much as the truth does. A kriged map is smoother than that. Use them to carry uncertainty into any further calculation. Without samples, it draws a Gaussian field from a variogram and an extent.</source>
<translation>Sorteia mapas equiprováveis que passam pelas amostras e variam tanto quanto a realidade. Um mapa krigado é mais suave que isso. Use-os para levar a incerteza a qualquer cálculo posterior. Sem amostras, sorteia um campo gaussiano a partir de um variograma e de uma extensão.</translation>
</message>
<message>
<source>Draws smooth, labelled contour lines from any raster, and the filled bands between them with their areas. By default the lines run where the map's colours change. With a least area, small patches join their neighbours, which gives zones that a machine can work.</source>
<translation>Traça isolinhas suaves e rotuladas de qualquer raster, e as faixas preenchidas entre elas, com suas áreas. Por padrão, as linhas passam onde as cores do mapa mudam. Com uma área mínima, as manchas pequenas unem-se às vizinhas, o que dá zonas que uma máquina consegue trabalhar.</translation>
</message>
<message>
<source>Draws the polygon that the maps are clipped to. With a field, only the samples that have a value count, just as in a map.</source>
<translation>Desenha o polígono pelo qual os mapas são recortados. Com um campo, só contam as amostras que têm valor, como em um mapa.</translation>
</message>
<message>
<source>Drift degree (1 or 2)</source>
<translation>Grau da deriva (1 ou 2)</translation>
</message>
<message>
<source>Drift rasters</source>
<translation>Rasters de deriva</translation>
</message>
<message>
<source>Drift residuals</source>
<translation>Resíduos da deriva</translation>
</message>
<message>
<source>Drift residuals of the logarithms</source>
<translation>Resíduos da deriva dos logaritmos</translation>
</message>
<message>
<source>Drill holes through a lens of copper ore.</source>
<translation>Furos de sondagem através de uma lente de minério de cobre.</translation>
</message>
<message>
<source>Drop my model</source>
<translation>Descartar meu modelo</translation>
</message>
<message>
<source>ELONGATION is {value:g}. Use 1 to {most:g}.</source>
<translation>ELONGATION é {value:g}. Use de 1 a {most:g}.</translation>
</message>
<message>
<source>EXTRA_INPUT has no shapes here. Check its selection, its filter and its CRS.</source>
<translation>EXTRA_INPUT não tem formas aqui. Verifique sua seleção, seu filtro e seu SRC.</translation>
</message>
<message>
<source>EXTRA_INPUT is not set. Choose a layer for EXTRA_FIELD or EXTRA_VALUE.</source>
<translation>EXTRA_INPUT não foi definido. Escolha uma camada para EXTRA_FIELD ou EXTRA_VALUE.</translation>
</message>
<message>
<source>Each cell is estimated from this many nearest samples, or with 0 from all. If left empty, all of up to 1,000 samples are used, or 2,000 in most kriging, and 32 of more; samples along lines or in clusters get neighbours at several scales. In three dimensions it is all of up to 1,000, or 64.</source>
<translation>Cada célula é estimada a partir deste número de amostras mais próximas, ou de todas, com 0. Se ficar vazio, usam-se todas até 1.000 amostras, ou 2.000 na maioria das krigagens, e 32 acima disso; amostras em linhas ou em agrupamentos recebem vizinhos em várias escalas. Em três dimensões são todas até 1.000, ou 64.</translation>
</message>
<message>
<source>Each domain's part of a block</source>
<translation>A parte de cada domínio em um bloco</translation>
</message>
<message>
<source>Each dot sums up the pairs of samples at about that distance, and shows their number. The short distances matter most for a map.</source>
<translation>Cada ponto resume os pares de amostras a cerca dessa distância e mostra quantos são. As distâncias curtas são as que mais importam para um mapa.</translation>
</message>
<message>
<source>Each gets its own maps.</source>
<translation>Cada um recebe seus próprios mapas.</translation>
</message>
<message>
<source>Each is reported too, with the blocks whose centre lies in it.</source>
<translation>Cada um também é relatado, com os blocos cujo centro fica nele.</translation>
</message>
<message>
<source>Each line has its level.</source>
<translation>Cada linha tem seu nível.</translation>
</message>
<message>
<source>Each mean on this page is of other rock, or weighs it otherwise. A cutoff leaves out the poor blocks, and holes crowd where the ore is rich.</source>
<translation>Cada média desta página é de outra rocha, ou a pondera de outro modo. Um teor de corte exclui os blocos pobres, e os furos se concentram onde o minério é rico.</translation>
</message>
<message>
<source>Each mean with its {confidence:.0%} interval. That holds if the variogram is right, and is too narrow where a few samples are far richer than the rest.</source>
<translation>Cada média com seu intervalo de {confidence:.0%}. Ele vale se o variograma estiver certo, e é estreito demais onde poucas amostras são muito mais ricas que as outras.</translation>
</message>
<message>
<source>Each one is a band. The summaries need 100 or more to be steady.</source>
<translation>Cada uma é uma banda. Os resumos precisam de 100 ou mais para se estabilizar.</translation>
</message>
<message>
<source>Each place is estimated from all the samples.</source>
<translation>Cada local é estimado a partir de todas as amostras.</translation>
</message>
<message>
<source>Each row has the hole, its depths, the length that was sampled, the grade, and length × grade.</source>
<translation>Cada linha tem o furo, suas profundidades, o comprimento amostrado, o teor e comprimento × teor.</translation>
</message>
<message>
<source>Each row has the hole, the kind of flaw and its depths.</source>
<translation>Cada linha tem o furo, o tipo de falha e suas profundidades.</translation>
</message>
<message>
<source>Each row has the samples of one class, and each column what the map took them for.</source>
<translation>Cada linha traz as amostras de uma classe, e cada coluna a classe que o mapa lhes atribuiu.</translation>
</message>
<message>
<source>Each sample predicted from afar</source>
<translation>Cada amostra prevista de longe</translation>
</message>
<message>
<source>Each sample predicted from the others</source>
<translation>Cada amostra prevista pelas outras</translation>
</message>
<message>
<source>Each term needs a matrix of sills in square brackets.</source>
<translation>Cada termo precisa de uma matriz de patamares entre colchetes.</translation>
</message>
<message>
<source>Effect of the cap</source>
<translation>Efeito do capeamento</translation>
</message>
<message>
<source>Either 90 or -90: always down</source>
<translation>90 ou -90: sempre para baixo</translation>
</message>
<message>
<source>Elevation</source>
<translation>Cota</translation>
</message>
<message>
<source>Elevations</source>
<translation>Cotas</translation>
</message>
<message>
<source>Elevations of the collars</source>
<translation>Cotas das bocas dos furos</translation>
</message>
<message>
<source>Elongation</source>
<translation>Alongamento</translation>
</message>
<message>
<source>End the name of a plot with .png, .svg or .pdf.</source>
<translation>Termine o nome do gráfico com .png, .svg ou .pdf.</translation>
</message>
<message>
<source>Ends of barriers that lie just beyond the samples: {count}. They are taken to go on, so no path goes round them.</source>
<translation>Pontas de barreiras que ficam logo além das amostras: {count}. Considera-se que continuam, então nenhum caminho as contorna.</translation>
</message>
<message>
<source>Error field</source>
<translation>Campo do erro</translation>
</message>
<message>
<source>Errors are in {unit}.</source>
<translation>Os erros estão em {unit}.</translation>
</message>
<message>
<source>Error² / variance (aim: 1)</source>
<translation>Erro² / variância (ideal: 1)</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimativa</translation>
</message>
<message>
<source>Estimated raster</source>
<translation>Raster estimado</translation>
</message>
<message>
<source>Estimates and quantiles above it are lowered to it, and the probability of reaching a cutoff above it is 0. Use 100 for a percentage.</source>
<translation>As estimativas e os quantis acima dele são reduzidos até ele, e a probabilidade de atingir um corte acima dele é 0. Use 100 para uma porcentagem.</translation>
</message>
<message>
<source>Estimates and quantiles below it are raised to it, and the probability of reaching a cutoff below it is 1. Use 0 for a grade or a thickness.</source>
<translation>As estimativas e os quantis abaixo dele são elevados até ele, e a probabilidade de atingir um corte abaixo dele é 1. Use 0 para um teor ou uma espessura.</translation>
</message>
<message>
<source>Estimates at the target points</source>
<translation>Estimativas nos pontos-alvo</translation>
</message>
<message>
<source>Estimates each sample without using it, to show how wrong a method's map will be and whether its variance is honest. The variogram is fitted once, to all the samples, so a separate test layer is the strictest check.</source>
<translation>Estima cada amostra sem usá-la, para mostrar quanto o mapa de um método vai errar e se sua variância é confiável. O variograma é ajustado uma só vez, com todas as amostras; por isso, uma camada de teste separada é a verificação mais rigorosa.</translation>
</message>
<message>
<source>Estimates how much of each panel will reach each cutoff when it is selected in smaller blocks. It says how many blocks are ore, not which. Make panels about as large as the spacing of the samples, and blocks the size that you will mine or remediate.</source>
<translation>Estima quanto de cada painel atingirá cada teor de corte quando ele for selecionado em blocos menores. Indica quantos blocos são minério, e não quais. Use painéis de tamanho próximo ao espaçamento das amostras, e blocos do tamanho que será lavrado ou remediado.</translation>
</message>
<message>
<source>Estimates moved to MIN_VALUE or MAX_VALUE: {count}.</source>
<translation>Estimativas levadas a MIN_VALUE ou MAX_VALUE: {count}.</translation>
</message>
<message>
<source>Estimates moved to the limits, with those of {rasters}: {count}.</source>
<translation>Estimativas levadas aos limites, incluindo os de {rasters}: {count}.</translation>
</message>
<message>
<source>Estimates the grade of each block of the ground from samples in three dimensions. Composites and a field are enough: the variogram, the search and the size of the blocks follow from them. The raster has a band for each bench, from the top. The report has plans, sections, swaths, and a verdict from holes that were left out.</source>
<translation>Estima o teor de cada bloco do terreno a partir de amostras em três dimensões. Bastam as compostas e um campo: o variograma, a busca e o tamanho dos blocos decorrem delas. O raster tem uma banda para cada bancada, a partir do topo. O relatório tem plantas, seções, faixas, e uma conclusão baseada em furos deixados de fora.</translation>
</message>
<message>
<source>Every block as a row, from the lowest south-western one.</source>
<translation>Cada bloco como uma linha, a partir do mais baixo a sudoeste.</translation>
</message>
<message>
<source>Every field gets the same BREAKS and UNIT. If they differ, map each field by itself.</source>
<translation>Todos os campos recebem os mesmos BREAKS e UNIT. Se forem diferentes, mapeie cada campo separadamente.</translation>
</message>
<message>
<source>Every sample is compared with its neighbours. One that they contradict may be a typing error, a broken sensor or a true extreme, so check them before you leave them out.</source>
<translation>Cada amostra é comparada com as suas vizinhas. Uma que elas contradizem pode ser um erro de digitação, um sensor com defeito ou um extremo real; por isso, verifique-as antes de deixá-las de fora.</translation>
</message>
<message>
<source>Every sample reaches the cutoff {cutoff:g}, so the chance of reaching it is 1 everywhere. The samples run from {low:g} to {high:g}.</source>
<translation>Todas as amostras atingem o corte {cutoff:g}, portanto a chance de atingi-lo é 1 em toda parte. As amostras vão de {low:g} a {high:g}.</translation>
</message>
<message>
<source>Every site of CANDIDATES has a sample already. Give other sites.</source>
<translation>Todos os locais de CANDIDATES já têm amostra. Informe outros locais.</translation>
</message>
<message>
<source>Every value reaches the cutoff {cutoff:g}, so the chance of exceeding it is given instead: that of reaching {least:.10g}, the least sample above it.</source>
<translation>Todo valor atinge o teor de corte {cutoff:g}, por isso é dada a chance de ultrapassá-lo: a de atingir {least:.10g}, a menor amostra acima dele.</translation>
</message>
<message>
<source>Every variable needs a finite sill above 0.</source>
<translation>Toda variável precisa de um patamar finito e maior que 0.</translation>
</message>
<message>
<source>Exact date and time</source>
<translation>Data e hora exatas</translation>
</message>
<message>
<source>Expected + before "{found}".</source>
<translation>Esperava-se + antes de "{found}".</translation>
</message>
<message>
<source>Expected a name and numbers in brackets, but found "{found}".</source>
<translation>Esperava-se um nome e números entre parênteses, mas há "{found}".</translation>
</message>
<message>
<source>Export the plot</source>
<translation>Exportar o gráfico</translation>
</message>
<message>
<source>Export the plot…</source>
<translation>Exportar o gráfico…</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensão</translation>
</message>
<message>
<source>FIXED_COST, MINING_COST and STRIPPING_RATIO can't be negative.</source>
<translation>FIXED_COST, MINING_COST e STRIPPING_RATIO não podem ser negativos.</translation>
</message>
<message>
<source>FOLDS is {count}. Use 2 to {most}, the number of samples.</source>
<translation>FOLDS é {count}. Use de 2 a {most}, o número de amostras.</translation>
</message>
<message>
<source>Factor</source>
<translation>Fator</translation>
</message>
<message>
<source>Factors</source>
<translation>Fatores</translation>
</message>
<message>
<source>Farther blocks are left out, and 0 is no limit. If left empty, it is a little more than the spacing of the holes, unless CLIP is nothing.</source>
<translation>Blocos mais distantes ficam de fora, e 0 é sem limite. Se vazio, é um pouco mais que o espaçamento dos furos, a menos que CLIP seja nada.</translation>
</message>
<message>
<source>Farther pairs are left out. If left empty, it is a third of the samples' diagonal.</source>
<translation>Pares mais distantes ficam de fora. Se ficar vazio, é um terço da diagonal das amostras.</translation>
</message>
<message>
<source>Farther samples are not used. It is in the layer's units, or in metres if those are degrees.</source>
<translation>Amostras mais distantes não são usadas. É dado nas unidades da camada, ou em metros se elas forem graus.</translation>
</message>
<message>
<source>Faults, walls or land that values must not cross. Distances go round these lines and polygons, and there is no data within the polygons.</source>
<translation>Falhas, muros ou terra que os valores não devem cruzar. As distâncias contornam estas linhas e polígonos, e não há dados dentro dos polígonos.</translation>
</message>
<message>
<source>Feature {number} of {name} has a geometry that can't be used, such as a line with one vertex or a ring that is not closed. Redraw it, or delete it.</source>
<translation>A feição {number} de {name} tem uma geometria que não pode ser usada, como uma linha com um só vértice ou um anel que não fecha. Redesenhe-a ou exclua-a.</translation>
</message>
<message>
<source>Features of CANDIDATES that were skipped, since they have no place: {count}.</source>
<translation>Feições de CANDIDATES ignoradas por não terem posição: {count}.</translation>
</message>
<message>
<source>Features of CANDIDATES that were skipped, since they lie away from the ground that is mapped: {count}.</source>
<translation>Feições de CANDIDATES ignoradas por ficarem fora do terreno mapeado: {count}.</translation>
</message>
<message>
<source>Features of {name} with a broken geometry, such as a part with one vertex: {count}. They were read as "Fix geometries" repairs them. Their ids are: {ids}.</source>
<translation>Feições de {name} com geometria defeituosa, como uma parte com um só vértice: {count}. Elas foram lidas como "Corrigir geometrias" as repara. Os seus ids são: {ids}.</translation>
</message>
<message>
<source>Features of {name} with an outline or a hole that has no area, as when it has only two vertices: {ids}. Redraw them, or delete them.</source>
<translation>Feições de {name} com um contorno ou buraco sem área, como quando há só dois vértices: {ids}. Redesenhe-as ou exclua-as.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pés</translation>
</message>
<message>
<source>Fewer are quicker, but can leave streaks.</source>
<translation>Com menos é mais rápido, mas podem surgir estrias.</translation>
</message>
<message>
<source>Field boundary</source>
<translation>Limite do talhão</translation>
</message>
<message>
<source>Figures are rounded to three digits, so they may not add up exactly.</source>
<translation>Os números são arredondados a três algarismos, então as somas podem não fechar.</translation>
</message>
<message>
<source>Filled bands</source>
<translation>Faixas preenchidas</translation>
</message>
<message>
<source>Filled bands, with their areas</source>
<translation>Faixas preenchidas, com as áreas</translation>
</message>
<message>
<source>First</source>
<translation>Primeira</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustar</translation>
</message>
<message>
<source>Fits a variogram, kriges with it, and draws the contours of the map.</source>
<translation>Ajusta um variograma, kriga com ele e traça as isolinhas do mapa.</translation>
</message>
<message>
<source>Fitted a linear model of coregionalisation by restricted maximum likelihood.</source>
<translation>Um modelo linear de corregionalização foi ajustado por máxima verossimilhança restrita.</translation>
</message>
<message>
<source>Fitted automatically</source>
<translation>Ajustado automaticamente</translation>
</message>
<message>
<source>Fitted to the samples</source>
<translation>Ajustado às amostras</translation>
</message>
<message>
<source>Fitted {tried} forms of variogram by restricted maximum likelihood. The model is the weighted average of those that explain the samples best for their size: {chosen}.</source>
<translation>Foram ajustadas {tried} formas de variograma por máxima verossimilhança restrita. O modelo é a média ponderada das que melhor explicam as amostras para sua complexidade: {chosen}.</translation>
</message>
<message>
<source>Fitting the joint model…</source>
<translation>Ajustando o modelo conjunto…</translation>
</message>
<message>
<source>Fitting…</source>
<translation>Ajustando…</translation>
</message>
<message>
<source>Fixed cost</source>
<translation>Custo fixo</translation>
</message>
<message>
<source>Flaws</source>
<translation>Problemas</translation>
</message>
<message>
<source>Floor</source>
<translation>Base</translation>
</message>
<message>
<source>Folder</source>
<translation>Pasta</translation>
</message>
<message>
<source>Follows tonnage, grade and metal from the long-term model to the plant, period by period. F1 is the short-term plan over the model, F2 grade control over the plan, F3 the mine over grade control, and F4 the plant over the mine. The long-term factor is the product of all four, and the short-term one that of the last three. A stage may be left out.</source>
<translation>Acompanha tonelagem, teor e metal do modelo de longo prazo até a usina, período a período. F1 é o plano de curto prazo sobre o modelo, F2 o controle de teor sobre o plano, F3 a mina sobre o controle de teor, e F4 a usina sobre a mina. O fator de longo prazo é o produto dos quatro, e o de curto prazo o dos três últimos. Uma etapa pode ser omitida.</translation>
</message>
<message>
<source>For a block model, in place of polygons: its raster of domains.</source>
<translation>Para um modelo de blocos, no lugar de polígonos: o seu raster de domínios.</translation>
</message>
<message>
<source>For a map of each, choose that field under "A map for each value of", on the second page.</source>
<translation>Para um mapa de cada um, escolha esse campo em "Um mapa para cada valor de", na segunda página.</translation>
</message>
<message>
<source>For a map of each, make a map series.</source>
<translation>Para um mapa de cada um, faça uma série de mapas.</translation>
</message>
<message>
<source>For each tonne of ore or waste.</source>
<translation>Por tonelada de minério ou de estéril.</translation>
</message>
<message>
<source>For each tonne of ore, such as for milling and overheads.</source>
<translation>Por tonelada de minério, como o de beneficiamento e o administrativo.</translation>
</message>
<message>
<source>For related dates: a point for each station on each date, with its reading, or with an estimate and its standard error where it has none.</source>
<translation>Para datas relacionadas: um ponto para cada estação em cada data, com a sua leitura, ou com uma estimativa e o seu erro padrão onde não há leitura.</translation>
</message>
<message>
<source>For reserves, METHOD must be "disjunctive", "conditional", "uniform_conditioning", DisjunctiveKriging() or ConditionalExpectation().</source>
<translation>Para reservas, METHOD deve ser "disjunctive", "conditional", "uniform_conditioning", DisjunctiveKriging() ou ConditionalExpectation().</translation>
</message>
<message>
<source>For samples, this is the side of the square that is selected. If left empty, the curve is that of points.</source>
<translation>Para amostras, é o lado do quadrado que é selecionado. Se ficar vazio, a curva é a dos pontos.</translation>
</message>
<message>
<source>For the contours, the sheet or the file of one date, select its layer afterwards, and use Jazida's menu.</source>
<translation>Para obter as isolinhas, a prancha ou o arquivo de uma data, selecione depois a sua camada e use o menu do Jazida.</translation>
</message>
<message>
<source>For the contours, the sheet or the file of one field, select its layer afterwards, and use Jazida's menu.</source>
<translation>Para obter as isolinhas, a prancha ou o arquivo de um campo, selecione depois a sua camada e use o menu do Jazida.</translation>
</message>
<message>
<source>For the map to show each sample's own value, turn HONOUR_SAMPLES on.</source>
<translation>Para que o mapa mostre o próprio valor de cada amostra, ative HONOUR_SAMPLES.</translation>
</message>
<message>
<source>For this method it is the interpolation variance.</source>
<translation>Neste método, é a variância de interpolação.</translation>
</message>
<message>
<source>Formulas in the sheet "{name}" that were saved without their result, and count as empty: {count}. Open the workbook in a spreadsheet program, and save it.</source>
<translation>Fórmulas da planilha "{name}" que foram salvas sem o resultado e contam como vazias: {count}. Abra a pasta de trabalho em um editor de planilhas e salve-a.</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>From drill holes to a grade–tonnage curve</source>
<translation>Dos furos de sondagem à curva teor–tonelagem</translation>
</message>
<message>
<source>From rank {rank} on, each site lies close to another, to show how much the values vary over short distances.</source>
<translation>A partir do número {rank}, cada local fica perto de outro, para mostrar quanto os valores variam a curtas distâncias.</translation>
</message>
<message>
<source>From samples to a statement</source>
<translation>Das amostras à declaração de recursos</translation>
</message>
<message>
<source>From the field "{name}": {names}</source>
<translation>Do campo "{name}": {names}</translation>
</message>
<message>
<source>From {low:.7g} to {high:.7g}</source>
<translation>De {low:.7g} a {high:.7g}</translation>
</message>
<message>
<source>From, in the lithology</source>
<translation>De, na litologia</translation>
</message>
<message>
<source>GDAL could not trace the contours: {cause}.</source>
<translation>O GDAL não conseguiu traçar as isolinhas: {cause}.</translation>
</message>
<message>
<source>GPX can't hold the fields of OUTPUT. Give it as OUTPUT_GPX.</source>
<translation>O GPX não comporta os campos de OUTPUT. Informe-o em OUTPUT_GPX.</translation>
</message>
<message>
<source>GPX needs longitudes and latitudes, and the layer has no CRS. Set its CRS first.</source>
<translation>O GPX precisa de longitudes e latitudes, e a camada não tem SRC. Defina o SRC primeiro.</translation>
</message>
<message>
<source>GRADE_UNIT turns tonnes into metal, but no density was given, so the metal is that of rock with a density of 1. Set DENSITY.</source>
<translation>GRADE_UNIT converte toneladas em metal, mas nenhuma densidade foi informada, então o metal é o de uma rocha de densidade 1. Defina DENSITY.</translation>
</message>
<message>
<source>GROUP_DATES_BY needs the field with the dates. Set GROUP_FIELD.</source>
<translation>GROUP_DATES_BY precisa do campo com as datas. Defina GROUP_FIELD.</translation>
</message>
<message>
<source>GSLIB file</source>
<translation>Arquivo GSLIB</translation>
</message>
<message>
<source>Gallery of worked examples</source>
<translation>Galeria de exemplos resolvidos</translation>
</message>
<message>
<source>Gap</source>
<translation>Lacuna</translation>
</message>
<message>
<source>Gaps</source>
<translation>Lacunas</translation>
</message>
<message>
<source>Gaps and overlaps</source>
<translation>Lacunas e sobreposições</translation>
</message>
<message>
<source>Gaps are filled only from related dates. Set RELATION to dates.</source>
<translation>As falhas só são preenchidas a partir de datas relacionadas. Defina RELATION como datas.</translation>
</message>
<message>
<source>Gaps, which count as 0</source>
<translation>Lacunas, que contam como 0</translation>
</message>
<message>
<source>Gaps, which count as not sampled</source>
<translation>Lacunas, que contam como não amostradas</translation>
</message>
<message>
<source>Gaps, which count as not sampled: {GAPS}. Overlaps, which are averaged: {OVERLAPS}. The first flaw is in hole "{0}" from {2:g} to {3:g}.</source>
<translation>Lacunas, que contam como não amostradas: {GAPS}. Sobreposições, das quais se tira a média: {OVERLAPS}. A primeira falha está no furo "{0}", de {2:g} a {3:g}.</translation>
</message>
<message>
<source>General relative variogram</source>
<translation>Variograma relativo geral</translation>
</message>
<message>
<source>Give --field, the column that holds the values.</source>
<translation>Informe --field, a coluna que contém os valores.</translation>
</message>
<message>
<source>Give CANDIDATES as shapes, a frame, a file, or rows of X and Y.</source>
<translation>Informe CANDIDATES como geometrias, um data frame, um arquivo ou linhas de X e Y.</translation>
</message>
<message>
<source>Give DRIFT_RASTERS and CLASS_RASTERS both as rasters, or both as values.</source>
<translation>Informe DRIFT_RASTERS e CLASS_RASTERS ambos como rasters, ou ambos como valores.</translation>
</message>
<message>
<source>Give a data set and then a count, as in next_samples(data, 20).</source>
<translation>Informe um conjunto de dados e depois uma quantidade, como em next_samples(data, 20).</translation>
</message>
<message>
<source>Give a data set and then a method, as in fit(Dataset(xy, z), Kriging()).</source>
<translation>Informe um conjunto de dados e depois um método, como em fit(Dataset(xy, z), Kriging()).</translation>
</message>
<message>
<source>Give an estimate, or give reserves as TONNAGE and METAL.</source>
<translation>Informe uma estimativa, ou as reservas em TONNAGE e METAL.</translation>
</message>
<message>
<source>Give an estimate.</source>
<translation>Informe uma estimativa.</translation>
</message>
<message>
<source>Give as many DIPS as AZIMUTHS, or one for them all.</source>
<translation>Informe tantos DIPS quantos AZIMUTHS, ou um só para todos.</translation>
</message>
<message>
<source>Give either DOMAINS or DOMAIN_RASTER, and not both.</source>
<translation>Informe DOMAINS ou DOMAIN_RASTER, e não ambos.</translation>
</message>
<message>
<source>Give either DOMAINS or SAMPLE_DOMAIN_FIELD, and not both.</source>
<translation>Informe DOMAINS ou SAMPLE_DOMAIN_FIELD, e não ambos.</translation>
</message>
<message>
<source>Give either a LENGTH or a BENCH_HEIGHT, and not both.</source>
<translation>Informe LENGTH ou BENCH_HEIGHT, e não ambos.</translation>
</message>
<message>
<source>Give either domains or SHELL_CUTOFF, and not both.</source>
<translation>Informe domínios ou SHELL_CUTOFF, e não ambos.</translation>
</message>
<message>
<source>Give it to the data set that is made of the composites.</source>
<translation>Informe-o no conjunto de dados formado pelas compostas.</translation>
</message>
<message>
<source>Give more samples as shapely's shapes, a frame or a vector file.</source>
<translation>Informe as amostras adicionais como formas do shapely, uma tabela de dados ou um arquivo vetorial.</translation>
</message>
<message>
<source>Give one VARIOGRAM for each of the CUTOFFS, with "|" between them.</source>
<translation>Informe um VARIOGRAM para cada um dos CUTOFFS, com "|" entre eles.</translation>
</message>
<message>
<source>Give one for each field, in the order of the fields. The maps are then of the probability of reaching it.</source>
<translation>Informe um para cada campo, na ordem dos campos. Os mapas passam a ser da probabilidade de atingi-lo.</translation>
</message>
<message>
<source>Give one source: INPUT, or RASTER, or TONNAGE with METAL.</source>
<translation>Informe uma só fonte: INPUT, ou RASTER, ou TONNAGE com METAL.</translation>
</message>
<message>
<source>Give only one of a known mean, a drift and local means.</source>
<translation>Informe só uma destas opções: média conhecida, deriva ou médias locais.</translation>
</message>
<message>
<source>Give samples as INPUT, or a VARIOGRAM with an EXTENT.</source>
<translation>Informe amostras em INPUT, ou um VARIOGRAM com uma EXTENT.</translation>
</message>
<message>
<source>Give the classes of Classify resources, or the domains of Block model.</source>
<translation>Informe as classes de Classificar recursos, ou os domínios de Modelo de blocos.</translation>
</message>
<message>
<source>Give the domains' densities only once, as DOMAIN_DENSITIES.</source>
<translation>Informe as densidades dos domínios uma só vez, como DOMAIN_DENSITIES.</translation>
</message>
<message>
<source>Give the method once, as METHOD.</source>
<translation>Informe o método uma só vez, em METHOD.</translation>
</message>
<message>
<source>Give the one that the method takes.</source>
<translation>Informe aquele que o método usa.</translation>
</message>
<message>
<source>Give the tonnage and metal rasters of one run of Recoverable reserves.</source>
<translation>Informe os rasters de tonelagem e de metal de uma mesma execução de Reservas recuperáveis.</translation>
</message>
<message>
<source>Given</source>
<translation>Informado</translation>
</message>
<message>
<source>Gives each cell the value of its nearest sample. The map is rough, but its mean is not biased by clusters, which makes it the usual check on other estimates.</source>
<translation>Dá a cada célula o valor da amostra mais próxima. O mapa é grosseiro, mas a sua média não é enviesada por agrupamentos, o que faz dele a verificação usual de outras estimativas.</translation>
</message>
<message>
<source>Gives less weight to samples that lie in clusters, so that statistics reflect the area and not the sampling. Pass the weight field to the other algorithms.</source>
<translation>Dá menos peso às amostras agrupadas, para que as estatísticas descrevam a área, e não a amostragem. Passe o campo de peso aos outros algoritmos.</translation>
</message>
<message>
<source>Gives the statistics and plots to look at before mapping, and finds outliers. With domains, it plots the value across their boundaries. The variance divides by the number of samples, or by their total weight.</source>
<translation>Dá as estatísticas e os gráficos a examinar antes de mapear, e encontra valores discrepantes. Com domínios, mostra o valor através dos contatos. A variância é dividida pelo número de amostras, ou pelo seu peso total.</translation>
</message>
<message>
<source>Global estimate</source>
<translation>Estimativa global</translation>
</message>
<message>
<source>Global estimate of {name}</source>
<translation>Estimativa global de {name}</translation>
</message>
<message>
<source>Goes back to the model that Jazida chooses</source>
<translation>Volta ao modelo que o Jazida escolhe</translation>
</message>
<message>
<source>Goes from samples to one page that a reviewer can check. It kriges blocks in each domain, classifies them, and gives tonnage and grade by class, domain and cutoff, with the data, the variograms and the validation. It works on maps and in three dimensions.</source>
<translation>Vai das amostras a uma página que um revisor pode conferir. Kriga blocos em cada domínio, classifica-os, e dá tonelagem e teor por classe, domínio e teor de corte, com os dados, os variogramas e a validação. Funciona em mapas e em três dimensões.</translation>
</message>
<message>
<source>Grade and tonnage of the three classes together</source>
<translation>Teor e tonelagem das três classes juntas</translation>
</message>
<message>
<source>Grade as mined</source>
<translation>Teor lavrado</translation>
</message>
<message>
<source>Grade cap</source>
<translation>Teor de capeamento</translation>
</message>
<message>
<source>Grade control</source>
<translation>Controle de teor</translation>
</message>
<message>
<source>Grade control over short-term plan</source>
<translation>Controle de teor sobre plano de curto prazo</translation>
</message>
<message>
<source>Grade of the co-product</source>
<translation>Teor do coproduto</translation>
</message>
<message>
<source>Grade of the dilution</source>
<translation>Teor da diluição</translation>
</message>
<message>
<source>Grade-control spacing</source>
<translation>Malha do controle de teor</translation>
</message>
<message>
<source>Grades</source>
<translation>Teores</translation>
</message>
<message>
<source>Grade–tonnage curve</source>
<translation>Curva teor–tonelagem</translation>
</message>
<message>
<source>Grade–tonnage curve of {name}</source>
<translation>Curva teor–tonelagem de {name}</translation>
</message>
<message>
<source>Grade–tonnage table</source>
<translation>Tabela teor–tonelagem</translation>
</message>
<message>
<source>Grams per tonne, with metal in kilograms</source>
<translation>Gramas por tonelada, com metal em quilogramas</translation>
</message>
<message>
<source>Grams per tonne, with metal in troy ounces</source>
<translation>Gramas por tonelada, com metal em onças troy</translation>
</message>
<message>
<source>Greatest distance to a sample</source>
<translation>Maior distância até uma amostra</translation>
</message>
<message>
<source>Ground</source>
<translation>Superfície do terreno</translation>
</message>
<message>
<source>Group dates by</source>
<translation>Agrupar as datas por</translation>
</message>
<message>
<source>Groups that share one model</source>
<translation>Grupos que compartilham um modelo</translation>
</message>
<message>
<source>HOLES has no points or lines with Z. Make them with "Desurvey drill holes".</source>
<translation>HOLES não tem pontos nem linhas com Z. Crie-os com "Posicionar furos de sondagem".</translation>
</message>
<message>
<source>HOLE_FIELD needs three DIMENSIONS. Change one of the two.</source>
<translation>HOLE_FIELD precisa de três DIMENSIONS. Mude um dos dois.</translation>
</message>
<message>
<source>Half of the values are below {1}, and nine in ten lie from {0} to {2}.</source>
<translation>Metade dos valores fica abaixo de {1}, e nove em dez ficam entre {0} e {2}.</translation>
</message>
<message>
<source>Half the squared difference</source>
<translation>Metade da diferença ao quadrado</translation>
</message>
<message>
<source>Hardly any two samples lie close together, so the nugget is a guess, and this forecast is rough.</source>
<translation>Quase não há duas amostras próximas; o efeito pepita é então um palpite, e esta previsão é aproximada.</translation>
</message>
<message>
<source>Held-out samples were estimated no better than by the mean.</source>
<translation>As amostras retiradas não foram estimadas melhor do que pela média.</translation>
</message>
<message>
<source>Held-out samples were estimated only a little better than by the mean.</source>
<translation>As amostras retiradas foram estimadas só um pouco melhor do que pela média.</translation>
</message>
<message>
<source>Hermite series</source>
<translation>Série de Hermite</translation>
</message>
<message>
<source>Hermite terms</source>
<translation>Termos de Hermite</translation>
</message>
<message>
<source>Higher samples are lowered to this, so that a few can't enrich many blocks.</source>
<translation>As amostras mais altas são rebaixadas a este valor, para que poucas não enriqueçam muitos blocos.</translation>
</message>
<message>
<source>Higher samples of each are lowered to its cap.</source>
<translation>As amostras mais altas de cada um são reduzidas ao seu teor de capeamento.</translation>
</message>
<message>
<source>Highest mean</source>
<translation>Maior média</translation>
</message>
<message>
<source>Highest possible value</source>
<translation>Maior valor possível</translation>
</message>
<message>
<source>Highest possible value at each place</source>
<translation>Maior valor possível em cada local</translation>
</message>
<message>
<source>Histogram, box plot, probability plot and P–P plot. In the last two, normal values lie on a line, and a kink suggests two populations. An outlier may be a mistake, or the best sample.</source>
<translation>Histograma, diagrama de caixa, gráfico de probabilidade e gráfico P–P. Nos dois últimos, valores normais ficam sobre uma reta, e uma quebra sugere duas populações. Um valor discrepante pode ser um erro, ou a melhor amostra.</translation>
</message>
<message>
<source>Hold out</source>
<translation>Retirar</translation>
</message>
<message>
<source>Holds any raster against its samples: whether it has their declustered mean, whether it follows them across the map, and how much smoother it is.</source>
<translation>Confronta qualquer raster com suas amostras: se tem a média desagrupada delas, se as acompanha ao longo do mapa e quanto é mais suave.</translation>
</message>
<message>
<source>Hole</source>
<translation>Furo</translation>
</message>
<message>
<source>Hole "{hole}" has an interval from {top:g} up to {bottom:g}. Correct it, or check that the From and To fields are not swapped.</source>
<translation>O furo "{hole}" tem um intervalo que sobe de {top:g} para {bottom:g}. Corrija-o ou confira se os campos De e Até não estão trocados.</translation>
</message>
<message>
<source>Hole field</source>
<translation>Campo do furo</translation>
</message>
<message>
<source>Hole, in the collars</source>
<translation>Furo, nas bocas</translation>
</message>
<message>
<source>Hole, in the lithology</source>
<translation>Furo, na litologia</translation>
</message>
<message>
<source>Hole, in the surveys</source>
<translation>Furo, nas medidas de desvio</translation>
</message>
<message>
<source>Holes</source>
<translation>Furos</translation>
</message>
<message>
<source>Holes left out, since their intervals have no collar</source>
<translation>Furos deixados de fora, pois seus intervalos não têm boca</translation>
</message>
<message>
<source>Holes of LITHOLOGY that have no collar</source>
<translation>Furos de LITHOLOGY que não têm boca</translation>
</message>
<message>
<source>Holes on the section</source>
<translation>Furos na seção</translation>
</message>
<message>
<source>Holes that LITHOLOGY lacks, whose rock is left blank</source>
<translation>Furos ausentes de LITHOLOGY, cuja rocha fica em branco</translation>
</message>
<message>
<source>Holes that can't be taken as 0, since no table gives their depth: {count}. Give the collars a column "depth".</source>
<translation>Furos que não podem ser tomados como 0, pois nenhuma tabela dá sua profundidade: {count}. Dê às bocas dos furos uma coluna "depth".</translation>
</message>
<message>
<source>Holes this far to each side are shown. If left empty, it is the side of a block.</source>
<translation>São mostrados os furos até esta distância para cada lado. Se ficar vazio, é o lado de um bloco.</translation>
</message>
<message>
<source>Holes without a survey, taken as their collar points, or else straight down</source>
<translation>Furos sem medidas de desvio, tomados na direção de sua boca, ou então na vertical</translation>
</message>
<message>
<source>Holes without intervals</source>
<translation>Furos sem intervalos</translation>
</message>
<message>
<source>Honest probabilities lie along the line. A lower Brier score is better.</source>
<translation>Probabilidades confiáveis ficam ao longo da reta. Quanto menor o escore de Brier, melhor.</translation>
</message>
<message>
<source>How</source>
<translation>Como</translation>
</message>
<message>
<source>How far its other axes are turned around the first, in degrees.</source>
<translation>Quanto os seus outros eixos giram em torno do primeiro, em graus.</translation>
</message>
<message>
<source>How far the ellipsoid's first axis points down, in degrees.</source>
<translation>Quanto o primeiro eixo do elipsoide aponta para baixo, em graus.</translation>
</message>
<message>
<source>How it looks</source>
<translation>Aparência</translation>
</message>
<message>
<source>How the maps belong together</source>
<translation>Como os mapas se relacionam</translation>
</message>
<message>
<source>How this was made</source>
<translation>Como isto foi feito</translation>
</message>
<message>
<source>Hull of the samples</source>
<translation>Envoltória das amostras</translation>
</message>
<message>
<source>INPUT has no benches. Give a raster that "Block model" has made.</source>
<translation>INPUT não tem bancadas. Informe um raster feito por "Modelo de blocos".</translation>
</message>
<message>
<source>If it is barren, desurvey with GAPS_ARE_ZERO for missing rows, or BLANKS_ARE_ZERO for blank assays.</source>
<translation>Se for estéril, posicione os furos com GAPS_ARE_ZERO para linhas ausentes, ou BLANKS_ARE_ZERO para análises em branco.</translation>
</message>
<message>
<source>If left empty, QGIS's setting or the number of cores is used. It never changes the result.</source>
<translation>Se ficar vazio, usa-se a configuração do QGIS ou o número de núcleos. Isso nunca altera o resultado.</translation>
</message>
<message>
<source>If left empty, a field called {name} is used, if there is one.</source>
<translation>Se ficar vazio, usa-se um campo chamado {name}, se houver.</translation>
</message>
<message>
<source>If left empty, it follows from the block size and the variogram.</source>
<translation>Se ficar vazio, resulta do tamanho do bloco e do variograma.</translation>
</message>
<message>
<source>If left empty, it is found by its name.</source>
<translation>Se ficar vazio, é encontrado pelo nome.</translation>
</message>
<message>
<source>If left empty, it is the band that the layer shows, such as one date's.</source>
<translation>Se ficar vazio, é a banda que a camada mostra, como a de uma data.</translation>
</message>
<message>
<source>If left empty, it is the commonest length of the assayed intervals.</source>
<translation>Se ficar vazio, é o comprimento mais comum dos intervalos analisados.</translation>
</message>
<message>
<source>If left empty, it is the multiple of the bench height above the highest sample.</source>
<translation>Se ficar vazio, é o múltiplo da altura da bancada acima da amostra mais alta.</translation>
</message>
<message>
<source>If left empty, it is the name of the band.</source>
<translation>Se ficar vazio, é o nome da banda.</translation>
</message>
<message>
<source>If left empty, it is the verdict that is stored in the raster, if any.</source>
<translation>Se ficar vazio, é o veredito guardado no raster, se houver.</translation>
</message>
<message>
<source>If left empty, lines are drawn where the map's colours change.</source>
<translation>Se ficar vazio, as linhas são traçadas onde as cores do mapa mudam.</translation>
</message>
<message>
<source>If left empty, the benches reach the lowest sample.</source>
<translation>Se ficar vazio, as bancadas chegam até a amostra mais baixa.</translation>
</message>
<message>
<source>If left empty, the sectors share the maximum number of neighbours equally.</source>
<translation>Se ficar vazio, os setores dividem igualmente o número máximo de vizinhos.</translation>
</message>
<message>
<source>If left empty, the size that corrects the mean most is found by a scan.</source>
<translation>Se ficar vazio, uma varredura encontra o tamanho que mais corrige a média.</translation>
</message>
<message>
<source>If left empty, the test layer's field has the same name as the value field.</source>
<translation>Se ficar vazio, o campo da camada de teste tem o mesmo nome do campo de valor.</translation>
</message>
<message>
<source>If left empty, there is one zone: the samples' hull.</source>
<translation>Se ficar vazio, há uma só zona: a envoltória das amostras.</translation>
</message>
<message>
<source>If left empty, they all do.</source>
<translation>Se ficar vazio, são todos.</translation>
</message>
<message>
<source>If left empty, they are 4; 4; 2 in three dimensions.</source>
<translation>Se ficar vazio, são 4; 4; 2 em três dimensões.</translation>
</message>
<message>
<source>If left empty, they are 4; 4; 2, or the centre for the nearest sample.</source>
<translation>Se ficar vazio, são 4; 4; 2, ou o centro para a amostra mais próxima.</translation>
</message>
<message>
<source>If left empty, they are 4; 4; 2.</source>
<translation>Se ficar vazio, são 4; 4; 2.</translation>
</message>
<message>
<source>If off, the samples give only the histogram and the variogram.</source>
<translation>Se desativado, as amostras fornecem só o histograma e o variograma.</translation>
</message>
<message>
<source>If off, the sheet has no contours.</source>
<translation>Se desligado, a prancha não tem isolinhas.</translation>
</message>
<message>
<source>If set, composites end where a hole passes a multiple of this elevation.</source>
<translation>Se definida, as compostas terminam onde um furo passa por um múltiplo desta cota.</translation>
</message>
<message>
<source>If set, each of its values, such as each rock type, is estimated apart.</source>
<translation>Se definido, cada um de seus valores, como cada tipo de rocha, é estimado à parte.</translation>
</message>
<message>
<source>If set, its points are estimated from all the samples, and none is held out.</source>
<translation>Se informada, seus pontos são estimados com todas as amostras, e nenhuma é retirada.</translation>
</message>
<message>
<source>If set, there is a map for each of its values, such as each date.</source>
<translation>Se definido, há um mapa para cada um de seus valores, como cada data.</translation>
</message>
<message>
<source>If that is wrong, set DEPTH_UNIT.</source>
<translation>Se isso está errado, defina DEPTH_UNIT.</translation>
</message>
<message>
<source>If the value is known all along the polygons' outline, type it, as 0 for the depth at a shore. The outline is then added to the samples.</source>
<translation>Se o valor é conhecido em todo o contorno dos polígonos, digite-o, como 0 para a profundidade na margem. O contorno é então acrescentado às amostras.</translation>
</message>
<message>
<source>If the variogram holds here, the map's typical error will be {error}.</source>
<translation>Se o variograma valer aqui, o erro típico do mapa será {error}.</translation>
</message>
<message>
<source>If this and the value below are left empty, the added layer's Z is used.</source>
<translation>Se este campo e o valor abaixo ficarem vazios, usa-se o Z da camada adicionada.</translation>
</message>
<message>
<source>If this is on, -25 is read as "&lt;25", as many laboratories write it.</source>
<translation>Se estiver ativado, -25 é lido como "&lt;25", como muitos laboratórios escrevem.</translation>
</message>
<message>
<source>If this is on, the map has each sample's own value at its place. If off, it smooths out what looks like noise.</source>
<translation>Se ativado, o mapa tem o valor de cada amostra no local dela. Se desativado, ele suaviza o que parece ruído.</translation>
</message>
<message>
<source>If this is on, the value of each sample is the Z coordinate of its point.</source>
<translation>Se estiver ativado, o valor de cada amostra é a coordenada Z do seu ponto.</translation>
</message>
<message>
<source>If values must not cross them, give them as BARRIERS.</source>
<translation>Se os valores não devem atravessá-las, informe-as em BARRIERS.</translation>
</message>
<message>
<source>In "{name}", the point in values such as "{text}" was read as a decimal mark. If it marks thousands, set DECIMAL_MARK to comma.</source>
<translation>Em "{name}", o ponto de valores como "{text}" foi lido como separador decimal. Se ele indica milhares, defina DECIMAL_MARK como vírgula.</translation>
</message>
<message>
<source>In filling the gaps of other dates, a reading that is only a bound counts as its limit. On its own date's map it stays a bound.</source>
<translation>Ao preencher as falhas de outras datas, uma leitura que é apenas um limite conta como o valor desse limite. No mapa da própria data, continua sendo um limite.</translation>
</message>
<message>
<source>In part of the map they are too narrow.</source>
<translation>Em parte do mapa eles são estreitos demais.</translation>
</message>
<message>
<source>In place of the levels, a line is drawn at each multiple of this.</source>
<translation>Em vez dos níveis, uma linha é traçada em cada múltiplo deste valor.</translation>
</message>
<message>
<source>In the 90% interval</source>
<translation>No intervalo de 90%</translation>
</message>
<message>
<source>In the mean at one place, a sample with less error counts for more.</source>
<translation>Na média de um mesmo local, a amostra com menor erro pesa mais.</translation>
</message>
<message>
<source>In three dimensions</source>
<translation>Em três dimensões</translation>
</message>
<message>
<source>In three dimensions, Z is the elevation. Turn USE_Z off, and set FIELD.</source>
<translation>Em três dimensões, Z é a cota. Desligue USE_Z, e defina FIELD.</translation>
</message>
<message>
<source>In three dimensions, all samples share one volume.</source>
<translation>Em três dimensões, todas as amostras dividem um só volume.</translation>
</message>
<message>
<source>In three dimensions, the height of a block. If left empty, it suits the samples.</source>
<translation>Em três dimensões, a altura de um bloco. Se ficar vazia, é adequada às amostras.</translation>
</message>
<message>
<source>In three dimensions: degrees below the level, for each direction or one for all. If left empty, only pairs within 5 degrees of the level count.</source>
<translation>Em três dimensões: graus abaixo da horizontal, para cada direção ou um só para todas. Se ficar vazio, só contam os pares a até 5 graus da horizontal.</translation>
</message>
<message>
<source>In {share:.0%} of the map, "{name}" lies beyond its range at the samples. The relation could not be tested there, so the error may be much larger. Sample that ground, or leave it out with a MASK.</source>
<translation>Em {share:.0%} do mapa, "{name}" fica fora da sua faixa de valores nas amostras. A relação não pôde ser testada ali, de modo que o erro pode ser muito maior. Amostre essa área, ou deixe-a de fora com uma MASK.</translation>
</message>
<message>
<source>Indicated</source>
<translation>Indicado</translation>
</message>
<message>
<source>Indicator cokriging</source>
<translation>Cokrigagem de indicadores</translation>
</message>
<message>
<source>Indicator kriging</source>
<translation>Krigagem de indicadores</translation>
</message>
<message>
<source>Indicator kriging with a model for each cutoff</source>
<translation>Krigagem de indicadores com um modelo para cada teor de corte</translation>
</message>
<message>
<source>Indicator threshold</source>
<translation>Limiar do indicador</translation>
</message>
<message>
<source>Indicators</source>
<translation>Indicadores</translation>
</message>
<message>
<source>Indirect lognormal</source>
<translation>Lognormal indireta</translation>
</message>
<message>
<source>Inferred</source>
<translation>Inferido</translation>
</message>
<message>
<source>Intercept</source>
<translation>Intercepto</translation>
</message>
<message>
<source>Interpolation variance</source>
<translation>Variância de interpolação</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervalo</translation>
</message>
<message>
<source>Interval (%)</source>
<translation>Intervalo (%)</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalos</translation>
</message>
<message>
<source>Intervals left out, since their depths are missing or not in order</source>
<translation>Intervalos deixados de fora, pois suas profundidades faltam ou estão fora de ordem</translation>
</message>
<message>
<source>Intervals skipped for lack of a hole, a length or a value: {count}.</source>
<translation>Intervalos ignorados por falta de furo, comprimento ou valor: {count}.</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Inverso da distância</translation>
</message>
<message>
<source>Inverse distance (IDW)</source>
<translation>Inverso da distância (IDW)</translation>
</message>
<message>
<source>It also follows {names}.</source>
<translation>Também segue {names}.</translation>
</message>
<message>
<source>It applies only if CLIP is the concave hull.</source>
<translation>Só se aplica se CLIP for a envoltória côncava.</translation>
</message>
<message>
<source>It applies only if SCHEME is spatial blocks.</source>
<translation>Só se aplica se SCHEME for blocos espaciais.</translation>
</message>
<message>
<source>It applies only in three dimensions.</source>
<translation>Só se aplica em três dimensões.</translation>
</message>
<message>
<source>It applies only to a cross-variogram.</source>
<translation>Só se aplica a um variograma cruzado.</translation>
</message>
<message>
<source>It applies only to a curve from samples.</source>
<translation>Só se aplica a uma curva feita de amostras.</translation>
</message>
<message>
<source>It applies only to a raster, and none was asked for.</source>
<translation>Só se aplica a um raster, e nenhum foi pedido.</translation>
</message>
<message>
<source>It applies only to declustering by cells.</source>
<translation>Só se aplica ao desagrupamento por células.</translation>
</message>
<message>
<source>It applies only to directions. Set AZIMUTHS.</source>
<translation>Só se aplica a direções. Defina AZIMUTHS.</translation>
</message>
<message>
<source>It applies only to samples, and INPUT is not set.</source>
<translation>Só se aplica a amostras, e INPUT não foi definido.</translation>
</message>
<message>
<source>It applies only to the variogram of an indicator.</source>
<translation>Só se aplica ao variograma de um indicador.</translation>
</message>
<message>
<source>It applies only to the variogram of residuals.</source>
<translation>Só se aplica ao variograma dos resíduos.</translation>
</message>
<message>
<source>It applies only to values, and FIELD is not set.</source>
<translation>Só se aplica a valores, e FIELD não foi definido.</translation>
</message>
<message>
<source>It changes nothing in where to sample.</source>
<translation>Isso não muda onde amostrar.</translation>
</message>
<message>
<source>It colours the holes.</source>
<translation>Ele dá a cor aos furos.</translation>
</message>
<message>
<source>It counts only with MASK_IS_BARRIER.</source>
<translation>Só conta com MASK_IS_BARRIER.</translation>
</message>
<message>
<source>It counts the sectors that reach MIN_PER_SECTOR, which is 0.</source>
<translation>Ele conta os setores que atingem MIN_PER_SECTOR, que é 0.</translation>
</message>
<message>
<source>It does not follow {name}, which would not make the map clearly better.</source>
<translation>Não segue {name}, que não tornaria o mapa claramente melhor.</translation>
</message>
<message>
<source>It follows "{name}", which does {share:.0%} of what the covariates do.</source>
<translation>Segue "{name}", que responde por {share:.0%} do efeito das covariáveis.</translation>
</message>
<message>
<source>It follows {name}, which explains most of the variation.</source>
<translation>Segue {name}, que explica a maior parte da variação.</translation>
</message>
<message>
<source>It follows {name}, which makes the left-out errors {share:.0%} smaller.</source>
<translation>Segue {name}, o que torna os erros nas amostras retiradas {share:.0%} menores.</translation>
</message>
<message>
<source>It gave the rock, and cut the assays</source>
<translation>Forneceu a rocha, e dividiu as análises</translation>
</message>
<message>
<source>It gets a name that no other layout has, and the layers that it needs.</source>
<translation>Ele recebe um nome que nenhum outro layout tem, e as camadas de que precisa.</translation>
</message>
<message>
<source>It gives the metal in the tables its unit. Otherwise that is tonnage × grade.</source>
<translation>Dá ao metal das tabelas a sua unidade. Sem ela, o metal é tonelagem × teor.</translation>
</message>
<message>
<source>It has a band for each map, named for its field and group.</source>
<translation>Tem uma banda para cada mapa, com o nome de seu campo e de seu grupo.</translation>
</message>
<message>
<source>It has a band for each realisation.</source>
<translation>Tem uma banda para cada realização.</translation>
</message>
<message>
<source>It has a row for each cutoff, with the tonnage, its share, the mean grade, the metal and the benefit.</source>
<translation>Tem uma linha para cada teor de corte, com a tonelagem, sua proporção, o teor médio, o metal e o benefício.</translation>
</message>
<message>
<source>It has a row for each method, with the best first.</source>
<translation>Tem uma linha para cada método, com o melhor em primeiro lugar.</translation>
</message>
<message>
<source>It has all the numbers in one row.</source>
<translation>Tem todos os números numa só linha.</translation>
</message>
<message>
<source>It has plans, sections, swaths and a verdict.</source>
<translation>Tem plantas, seções, faixas e uma conclusão.</translation>
</message>
<message>
<source>It has that one band, in single precision.</source>
<translation>Tem só essa banda, em precisão simples.</translation>
</message>
<message>
<source>It has the means of the map and of the samples, for each strip along X and Y.</source>
<translation>Tem as médias do mapa e das amostras, para cada faixa ao longo de X e de Y.</translation>
</message>
<message>
<source>It has too few samples: {count}, and {fewest} are needed. Merge it with a neighbour, or set SOFT_BOUNDARY.</source>
<translation>Tem poucas amostras: {count}, e são necessárias {fewest}. Junte-o a um vizinho, ou defina SOFT_BOUNDARY.</translation>
</message>
<message>
<source>It has {count} samples, and {more} more count from across its boundary.</source>
<translation>Tem {count} amostras, e mais {more} contam do outro lado do contato.</translation>
</message>
<message>
<source>It has {count} samples.</source>
<translation>Tem {count} amostras.</translation>
</message>
<message>
<source>It is a field of {layer}, which is not set.</source>
<translation>É um campo de {layer}, que não foi definido.</translation>
</message>
<message>
<source>It is about 2.7 for most rock. Without a CRS, lengths are taken as metres.</source>
<translation>É cerca de 2.7 para a maioria das rochas. Sem um SRC, os comprimentos são tomados como metros.</translation>
</message>
<message>
<source>It is for the automatic map, and with VARIOGRAM the map is kriging.</source>
<translation>Isso vale para o mapa automático, e com VARIOGRAM o mapa é uma krigagem.</translation>
</message>
<message>
<source>It is in squared units of distance. Above 0 it rounds the peaks, but can overshoot.</source>
<translation>É dada em unidades de distância ao quadrado. Acima de 0 arredonda os picos, mas pode ultrapassá-los.</translation>
</message>
<message>
<source>It is in the field's units.</source>
<translation>É dado nas unidades do campo.</translation>
</message>
<message>
<source>It is in the field's units. If left empty, it is a round number that gives up to 15 levels.</source>
<translation>É dado nas unidades do campo. Se ficar vazio, é um número redondo que dá até 15 níveis.</translation>
</message>
<message>
<source>It is in the field's units. If left empty, the median of the samples is used.</source>
<translation>É dado nas unidades do campo. Se ficar vazio, usa-se a mediana das amostras.</translation>
</message>
<message>
<source>It is in the layer's unit of length, or in metres if the layer is in degrees.</source>
<translation>É dada na unidade de comprimento da camada, ou em metros se a camada estiver em graus.</translation>
</message>
<message>
<source>It is in the layer's unit of length.</source>
<translation>É dada na unidade de comprimento da camada.</translation>
</message>
<message>
<source>It is in the layer's unit of length. If left empty, it is a round size from the extent.</source>
<translation>É dado na unidade de comprimento da camada. Se ficar vazio, é um tamanho redondo escolhido a partir da extensão.</translation>
</message>
<message>
<source>It is mapped as "{upper}" less the thickness between them, which predicts it better than its own samples do.</source>
<translation>É mapeada como "{upper}" menos a espessura entre as duas, o que a prevê melhor do que as suas próprias amostras.</translation>
</message>
<message>
<source>It is measured from the top of the first interval. If left empty, each hole gives one composite.</source>
<translation>É medido a partir do topo do primeiro intervalo. Se ficar vazio, cada furo dá uma composta.</translation>
</message>
<message>
<source>It is needed only if they have none.</source>
<translation>Só é necessário se elas não tiverem um.</translation>
</message>
<message>
<source>It is needed only where a text field leaves it unclear, as with "1,234".</source>
<translation>Só é necessário quando um campo de texto deixa dúvida, como em "1,234".</translation>
</message>
<message>
<source>It is never above</source>
<translation>Nunca fica acima de</translation>
</message>
<message>
<source>It is never below</source>
<translation>Nunca fica abaixo de</translation>
</message>
<message>
<source>It is taken over the realisations, at each cell.</source>
<translation>É calculada sobre as realizações, em cada célula.</translation>
</message>
<message>
<source>It is the error at a point, as a new sample would show it. The mean of a whole block is surer.</source>
<translation>É o erro em um ponto, como uma nova amostra o mostraria. A média de um bloco inteiro é mais segura.</translation>
</message>
<message>
<source>It is the limit of results such as "ND", "BDL" and "&lt;LOD", in the unit of the values.</source>
<translation>É o limite de resultados como "ND", "BDL" e "&lt;LOD", na unidade dos valores.</translation>
</message>
<message>
<source>It is used instead of the number. Where it has no data, nothing is counted.</source>
<translation>É usado no lugar do número. Onde ele não tem dados, nada é contado.</translation>
</message>
<message>
<source>It is written in the legend and on a map sheet. No value is converted.</source>
<translation>Ela é escrita na legenda e na prancha. Nenhum valor é convertido.</translation>
</message>
<message>
<source>It maps the values as they are, since no transform predicts them better.</source>
<translation>Mapeia os valores como estão, pois nenhuma transformação os prevê melhor.</translation>
</message>
<message>
<source>It must be from the same run. A kriging variance can't be summed, and is refused.</source>
<translation>Deve vir da mesma execução. Uma variância de krigagem não pode ser somada, e é recusada.</translation>
</message>
<message>
<source>It must stay 1. For the means of blocks, use Kriging or Simulation.</source>
<translation>Deve ficar em 1. Para médias de blocos, use Krigagem ou Simulação.</translation>
</message>
<message>
<source>It names the polygons of the domains, and none were given.</source>
<translation>Ele dá nome aos polígonos dos domínios, e nenhum foi informado.</translation>
</message>
<message>
<source>It opens in ParaView and other viewers.</source>
<translation>Abre no ParaView e em outros visualizadores.</translation>
</message>
<message>
<source>It repeats the choice that was given, and fits nothing.</source>
<translation>Repete a escolha fornecida, sem ajustar nada.</translation>
</message>
<message>
<source>It runs from ({0:.10g}, {1:.10g}) to ({2:.10g}, {3:.10g}). Samples near it: {4}.</source>
<translation>Vai de ({0:.10g}, {1:.10g}) a ({2:.10g}, {3:.10g}). Amostras perto dela: {4}.</translation>
</message>
<message>
<source>It runs from 0 to 1, and has a band for each cutoff, in the order given.</source>
<translation>Vai de 0 a 1, e tem uma banda para cada teor de corte, na ordem informada.</translation>
</message>
<message>
<source>It runs from 0 to 1. A lower one is more cautious.</source>
<translation>Vai de 0 a 1. Um valor menor é mais cauteloso.</translation>
</message>
<message>
<source>It shows only in the REPORT, which was not asked for.</source>
<translation>Só aparece no relatório, e REPORT não foi pedido.</translation>
</message>
<message>
<source>It stands or lies, whichever shows the map larger.</source>
<translation>Fica em retrato ou paisagem, conforme o que mostrar o mapa maior.</translation>
</message>
<message>
<source>It uses the {few} nearest samples, since {many} predict no better.</source>
<translation>Usa as {few} amostras mais próximas, pois {many} não preveem melhor.</translation>
</message>
<message>
<source>It uses the {many} nearest samples, which predict better than {few} do.</source>
<translation>Usa as {many} amostras mais próximas, que preveem melhor do que {few}.</translation>
</message>
<message>
<source>It was measured on {count} samples, each estimated without its neighbours out to as far as those cells lie from a sample.</source>
<translation>Foi medido em {count} amostras, cada uma estimada sem as vizinhas até a distância a que essas células ficam de uma amostra.</translation>
</message>
<message>
<source>It was skipped. {cause}</source>
<translation>Foi ignorado. {cause}</translation>
</message>
<message>
<source>Its first band is checked, or all the benches of a block model.</source>
<translation>Verifica-se a primeira banda, ou todas as bancadas de um modelo de blocos.</translation>
</message>
<message>
<source>Its own settings are among the advanced parameters.</source>
<translation>Suas configurações estão entre os parâmetros avançados.</translation>
</message>
<message>
<source>Its raster takes its place.</source>
<translation>O raster correspondente toma o seu lugar.</translation>
</message>
<message>
<source>Its shape is fitted to all the groups of a field, and each keeps its own mean and spread.</source>
<translation>Sua forma é ajustada a todos os grupos de um campo, e cada um mantém sua própria média e dispersão.</translation>
</message>
<message>
<source>Jazida chooses the model.</source>
<translation>O Jazida escolhe o modelo.</translation>
</message>
<message>
<source>Jazida needs {libraries}, which QGIS can't import. {remedy} Then restart QGIS.</source>
<translation>O Jazida precisa de {libraries}, que o QGIS não consegue importar. {remedy} Depois, reinicie o QGIS.</translation>
</message>
<message>
<source>Keep as a bound: the truth is somewhere beyond it</source>
<translation>Manter como censurado: o valor real está além do limite</translation>
</message>
<message>
<source>Keep them, and warn</source>
<translation>Mantê-las e avisar</translation>
</message>
<message>
<source>Kind of cokriging</source>
<translation>Tipo de cokrigagem</translation>
</message>
<message>
<source>Kind of value</source>
<translation>Tipo de valor</translation>
</message>
<message>
<source>Krige with this model…</source>
<translation>Krigar com este modelo…</translation>
</message>
<message>
<source>Kriged blocks are smoother than the truth, so the tonnage is overstated at low cutoffs and understated at high ones. Recoverable reserves allow for that.</source>
<translation>Os blocos krigados são mais suaves que a realidade, por isso a tonelagem é superestimada em teores de corte baixos e subestimada nos altos. As reservas recuperáveis levam isso em conta.</translation>
</message>
<message>
<source>Kriged contours</source>
<translation>Isolinhas krigadas</translation>
</message>
<message>
<source>Kriged from the field "{name}", which also weighs the grades</source>
<translation>Krigada a partir do campo "{name}", que também pondera os teores</translation>
</message>
<message>
<source>Kriges blocks, and sums them to a global estimate and a grade–tonnage curve.</source>
<translation>Kriga blocos e os resume em uma estimativa global e uma curva teor–tonelagem.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigagem</translation>
</message>
<message>
<source>Kriging efficiency</source>
<translation>Eficiência de krigagem</translation>
</message>
<message>
<source>Kriging variance</source>
<translation>Variância de krigagem</translation>
</message>
<message>
<source>Kriging with external drift</source>
<translation>Krigagem com deriva externa</translation>
</message>
<message>
<source>Kriging…</source>
<translation>Krigagem…</translation>
</message>
<message>
<source>LENGTH is too small. Give a longer one, or leave it unset.</source>
<translation>LENGTH é pequeno demais. Informe um comprimento maior ou deixe-o vazio.</translation>
</message>
<message>
<source>LEVELS is set.</source>
<translation>LEVELS está definido.</translation>
</message>
<message>
<source>LIMITS takes three numbers, for measured, indicated and inferred. Efficiencies fall from below 1, and the others rise from above 0.</source>
<translation>LIMITS aceita três números, para medido, indicado e inferido. As eficiências caem a partir de menos de 1, e os outros sobem a partir de mais de 0.</translation>
</message>
<message>
<source>LIMITS were set, so the classes stand, but they claim too much.</source>
<translation>LIMITS foi definido, então as classes ficam, mas afirmam demais.</translation>
</message>
<message>
<source>LINE crosses no block. Check where it is, and its CRS.</source>
<translation>LINE não cruza nenhum bloco. Verifique onde ela está, e o seu SRC.</translation>
</message>
<message>
<source>LINE has no length. Draw a line across the model, and check its CRS.</source>
<translation>LINE não tem comprimento. Desenhe uma linha através do modelo, e verifique o seu SRC.</translation>
</message>
<message>
<source>LINE must hold one line, and has {count} shapes. Select one, and use only that.</source>
<translation>LINE deve ter uma só linha, e tem {count} geometrias. Selecione uma, e use só ela.</translation>
</message>
<message>
<source>LITHOLOGY_FIELD takes its place.</source>
<translation>LITHOLOGY_FIELD toma o seu lugar.</translation>
</message>
<message>
<source>LOCKED has "{item}", which the starting VARIOGRAM lacks. Give a model, and lock its numbers like this: nugget; range 1; sill 2</source>
<translation>LOCKED contém "{item}", que não existe no VARIOGRAM inicial. Informe um modelo e fixe seus números assim: nugget; range 1; sill 2</translation>
</message>
<message>
<source>LOCKED needs a least-squares FIT and a starting VARIOGRAM.</source>
<translation>LOCKED exige um FIT por mínimos quadrados e um VARIOGRAM inicial.</translation>
</message>
<message>
<source>Lag of the h-scatter plot</source>
<translation>Passo da dispersão h</translation>
</message>
<message>
<source>Lag tolerance</source>
<translation>Tolerância do passo</translation>
</message>
<message>
<source>Lag width</source>
<translation>Passo</translation>
</message>
<message>
<source>Lags</source>
<translation>Passos</translation>
</message>
<message>
<source>Lake</source>
<translation>Lago</translation>
</message>
<message>
<source>Latitude and longitude seem swapped in {count} of {total} rows, such as ({x:.10g}, {y:.10g}): they lie far off, and would lie among the others if swapped back. Correct them, or the map is wrong. Counting the samples from 1, they are: {rows}.</source>
<translation>A latitude e a longitude parecem trocadas em {count} de {total} linhas, como ({x:.10g}, {y:.10g}): elas ficam muito longe, e ficariam entre as outras se fossem destrocadas. Corrija-as, ou o mapa sairá errado. Contando as amostras a partir de 1, são elas: {rows}.</translation>
</message>
<message>
<source>Layer</source>
<translation>Camada</translation>
</message>
<message>
<source>Layers of the sheet "{name}"</source>
<translation>Camadas da prancha "{name}"</translation>
</message>
<message>
<source>Least area of a zone, in hectares</source>
<translation>Área mínima de uma zona, em hectares</translation>
</message>
<message>
<source>Least spacing</source>
<translation>Espaçamento mínimo</translation>
</message>
<message>
<source>Least squares keeps these from the starting model, such as nugget; range 1; sill 2. The number counts the structures after the nugget.</source>
<translation>Os mínimos quadrados mantêm estes números do modelo inicial, como nugget; range 1; sill 2. O número conta as estruturas depois do efeito pepita.</translation>
</message>
<message>
<source>Least squares, by pairs</source>
<translation>Mínimos quadrados, por pares</translation>
</message>
<message>
<source>Least squares, by pairs / distance²</source>
<translation>Mínimos quadrados, por pares / distância²</translation>
</message>
<message>
<source>Least squares, by pairs / γ²</source>
<translation>Mínimos quadrados, por pares / γ²</translation>
</message>
<message>
<source>Leave it out, or make a flat map.</source>
<translation>Retire essa opção, ou faça um mapa plano.</translation>
</message>
<message>
<source>Leave them out</source>
<translation>Deixá-las de fora</translation>
</message>
<message>
<source>Left: good estimates lie along the line. Middle: red where the estimate was too low, blue where too high; patches of one colour point to a trend. Right: below the line, the variance promises more than the method delivers.</source>
<translation>À esquerda: boas estimativas ficam ao longo da reta. No meio: vermelho onde a estimativa foi baixa, azul onde foi alta; manchas de uma só cor indicam tendência. À direita: abaixo da reta, a variância promete mais do que o método entrega.</translation>
</message>
<message>
<source>Letter</source>
<translation>Carta</translation>
</message>
<message>
<source>Level distance</source>
<translation>Distância horizontal</translation>
</message>
<message>
<source>Levels, such as 300; 500</source>
<translation>Níveis, como 300; 500</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Classe mais provável</translation>
</message>
<message>
<source>Limit to settle</source>
<translation>Limite a decidir</translation>
</message>
<message>
<source>Limits for measured; indicated; inferred</source>
<translation>Limites para medido; indicado; inferido</translation>
</message>
<message>
<source>Line or polygon number {number} has a vertex whose X or Y is missing or impossibly large. Correct that vertex, or delete the feature.</source>
<translation>A linha ou o polígono número {number} tem um vértice cujo X ou Y está ausente ou é grande demais para ser real. Corrija esse vértice, ou exclua a feição.</translation>
</message>
<message>
<source>Line {line} has {count} cells, and the header has {expected}. Put quotes around any cell that holds "{separator}", such as a decimal comma.</source>
<translation>A linha {line} tem {count} células, e o cabeçalho tem {expected}. Ponha entre aspas toda célula que contenha "{separator}", como a vírgula decimal.</translation>
</message>
<message>
<source>Lines above the samples that were skipped: {count}.</source>
<translation>Linhas ignoradas acima das amostras: {count}.</translation>
</message>
<message>
<source>Lines below the samples that were skipped: {count}.</source>
<translation>Linhas ignoradas abaixo das amostras: {count}.</translation>
</message>
<message>
<source>Lines of equal value.</source>
<translation>Linhas de mesmo valor.</translation>
</message>
<message>
<source>Lines with Z, such as the crests and the invert of a ditch. The map passes along them and bends there.</source>
<translation>Linhas com Z, como as cristas e o fundo de uma vala. O mapa passa por elas e se dobra ali.</translation>
</message>
<message>
<source>Lines with cells beside the table, under no header: {count}, such as "{text}" in line {line}. Those cells are not read.</source>
<translation>Linhas com células ao lado da tabela, sem cabeçalho: {count}, como "{text}" na linha {line}. Essas células não são lidas.</translation>
</message>
<message>
<source>Lists the outliers, and makes a resource statement, on a map or in three dimensions.</source>
<translation>Lista os valores discrepantes, e faz uma declaração de recursos, em um mapa ou em três dimensões.</translation>
</message>
<message>
<source>Lithology</source>
<translation>Litologia</translation>
</message>
<message>
<source>Lithology table</source>
<translation>Tabela de litologia</translation>
</message>
<message>
<source>Load a model</source>
<translation>Abrir um modelo</translation>
</message>
<message>
<source>Load the Cerquilho sample</source>
<translation>Carregar o exemplo de Cerquilho</translation>
</message>
<message>
<source>Load the drill-hole sample</source>
<translation>Carregar o exemplo de furos de sondagem</translation>
</message>
<message>
<source>Load the farm sample</source>
<translation>Carregar o exemplo da fazenda</translation>
</message>
<message>
<source>Load the lake sample</source>
<translation>Carregar o exemplo do lago</translation>
</message>
<message>
<source>Load the monitoring-well sample</source>
<translation>Carregar o exemplo dos poços de monitoramento</translation>
</message>
<message>
<source>Load the plume sample</source>
<translation>Carregar o exemplo da pluma</translation>
</message>
<message>
<source>Load the rainfall sample</source>
<translation>Carregar o exemplo da chuva</translation>
</message>
<message>
<source>Load the river sample</source>
<translation>Carregar o exemplo do rio</translation>
</message>
<message>
<source>Load the smelter sample</source>
<translation>Carregar o exemplo da fundição</translation>
</message>
<message>
<source>Load…</source>
<translation>Abrir…</translation>
</message>
<message>
<source>Lock this number, so that Fit keeps it</source>
<translation>Fixar este número, para que Ajustar o mantenha</translation>
</message>
<message>
<source>Locked numbers</source>
<translation>Números fixos</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Logarithms</source>
<translation>Logaritmos</translation>
</message>
<message>
<source>Logarithms need values above 0, and some are 0 or less ({count} of {total}). Work on the raw values, or use disjunctive kriging, which suits skewed data with zeros.</source>
<translation>Logaritmos exigem valores acima de 0, e alguns são 0 ou menores ({count} de {total}). Trabalhe com os valores originais, ou use a krigagem disjuntiva, que convém a dados assimétricos com zeros.</translation>
</message>
<message>
<source>Lognormal</source>
<translation>Lognormal</translation>
</message>
<message>
<source>Lognormal kriging suits positive, skewed values and is never negative. The variogram is then that of the natural logarithms; results are in the field's units.</source>
<translation>A krigagem lognormal convém a valores positivos e assimétricos e nunca é negativa. O variograma passa a ser o dos logaritmos naturais; os resultados ficam nas unidades do campo.</translation>
</message>
<message>
<source>Long-term factor</source>
<translation>Fator de longo prazo</translation>
</message>
<message>
<source>Long-term model</source>
<translation>Modelo de longo prazo</translation>
</message>
<message>
<source>Longest edge of the concave hull</source>
<translation>Maior aresta da envoltória côncava</translation>
</message>
<message>
<source>Looking for a model…</source>
<translation>Procurando um modelo…</translation>
</message>
<message>
<source>Lower limit of the mean</source>
<translation>Limite inferior da média</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Primeiro quartil</translation>
</message>
<message>
<source>Lowest mean</source>
<translation>Menor média</translation>
</message>
<message>
<source>Lowest possible value</source>
<translation>Menor valor possível</translation>
</message>
<message>
<source>Lowest possible value at each place</source>
<translation>Menor valor possível em cada local</translation>
</message>
<message>
<source>Lowest probability</source>
<translation>Probabilidade mínima</translation>
</message>
<message>
<source>MASK takes the place of the hull.</source>
<translation>MASK toma o lugar da envoltória.</translation>
</message>
<message>
<source>MASK_IS_BARRIER needs the polygons to stay within. Set MASK.</source>
<translation>MASK_IS_BARRIER precisa dos polígonos dentro dos quais ficar. Defina MASK.</translation>
</message>
<message>
<source>MAX_DISTANCE can't be negative. Use 0 for no limit.</source>
<translation>MAX_DISTANCE não pode ser negativo. Use 0 para não ter limite.</translation>
</message>
<message>
<source>MAX_PER_HOLE must be 1 or more. Leave it unset for no limit.</source>
<translation>MAX_PER_HOLE deve ser 1 ou mais. Deixe-o indefinido para não ter limite.</translation>
</message>
<message>
<source>MAX_PER_HOLE needs the name of each sample's hole. Set HOLE_FIELD.</source>
<translation>MAX_PER_HOLE precisa do nome do furo de cada amostra. Defina HOLE_FIELD.</translation>
</message>
<message>
<source>MAX_PER_SECTOR needs sectors. Set SECTORS to 4 or 8, or leave it unset.</source>
<translation>MAX_PER_SECTOR exige setores. Defina SECTORS como 4 ou 8, ou deixe-o vazio.</translation>
</message>
<message>
<source>MEAN is unset, so the declustered mean is used: {mean:.6g}.</source>
<translation>MEAN está vazio; é usada a média desagrupada: {mean:.6g}.</translation>
</message>
<message>
<source>METHOD is "{first}", but `{name}` is "{second}". Give only `{name}`.</source>
<translation>METHOD é "{first}", mas `{name}` é "{second}". Informe apenas `{name}`.</translation>
</message>
<message>
<source>METHOD must be a method, such as Kriging(), or one of the names {names}.</source>
<translation>METHOD deve ser um método, como Kriging(), ou um dos nomes {names}.</translation>
</message>
<message>
<source>MINING_COST is 0.</source>
<translation>MINING_COST é 0.</translation>
</message>
<message>
<source>MIN_AREA can't be negative. Give 0 to keep every patch.</source>
<translation>MIN_AREA não pode ser negativa. Informe 0 para manter todas as manchas.</translation>
</message>
<message>
<source>MIN_AREA moved {share:.1%} of the ground into another band.</source>
<translation>MIN_AREA passou {share:.1%} do terreno para outra faixa.</translation>
</message>
<message>
<source>MIN_HOLES is used only by the rule of distance. Clear it, or choose that rule.</source>
<translation>MIN_HOLES só é usado pela regra da distância. Apague-o, ou escolha essa regra.</translation>
</message>
<message>
<source>MIN_HOLES takes three whole numbers from 1 to {most}, such as 3; 2; 1.</source>
<translation>MIN_HOLES aceita três números inteiros de 1 a {most}, como 3; 2; 1.</translation>
</message>
<message>
<source>MIN_PER_SECTOR and MIN_SECTORS need sectors. Set SECTORS to 4 or 8.</source>
<translation>MIN_PER_SECTOR e MIN_SECTORS precisam de setores. Defina SECTORS como 4 ou 8.</translation>
</message>
<message>
<source>MIN_PER_SECTOR can't be negative, and MIN_SECTORS can't exceed SECTORS.</source>
<translation>MIN_PER_SECTOR não pode ser negativo, e MIN_SECTORS não pode passar de SECTORS.</translation>
</message>
<message>
<source>MIN_POINTS is {least}, but no cell can have more than {most} neighbours. Lower it, or raise MAX_POINTS.</source>
<translation>MIN_POINTS é {least}, mas nenhuma célula pode ter mais de {most} vizinhos. Reduza-o ou aumente MAX_POINTS.</translation>
</message>
<message>
<source>MIN_POINTS must be 1 or more, and the other counts can't be negative.</source>
<translation>MIN_POINTS deve ser 1 ou mais, e as outras contagens não podem ser negativas.</translation>
</message>
<message>
<source>MIN_SPACING can't be negative. Use 0 for no least spacing.</source>
<translation>MIN_SPACING não pode ser negativo. Use 0 para não ter espaçamento mínimo.</translation>
</message>
<message>
<source>MIN_VALUE is above MAX_VALUE. Swap them.</source>
<translation>MIN_VALUE é maior que MAX_VALUE. Troque-os.</translation>
</message>
<message>
<source>Made by Jazida {version}.</source>
<translation>Feito com o Jazida {version}.</translation>
</message>
<message>
<source>Madogram</source>
<translation>Madograma</translation>
</message>
<message>
<source>Madogram / √variogram</source>
<translation>Madograma / √variograma</translation>
</message>
<message>
<source>Make a map</source>
<translation>Fazer um mapa</translation>
</message>
<message>
<source>Make a map…</source>
<translation>Fazer um mapa…</translation>
</message>
<message>
<source>Makes a map by textbook kriging, and says how uncertain it is. A layer and a field are enough: the variogram is fitted for you, and the map is clipped to the samples' convex hull. If the variogram has a nugget, the map smooths out the noise, so a cell can differ from a sample that lies in it.</source>
<translation>Faz um mapa pela krigagem clássica, e diz quão incerto ele é. Bastam uma camada e um campo: o variograma é ajustado para você, e o mapa é recortado pela envoltória convexa das amostras. Se o variograma tem efeito pepita, o mapa suaviza o ruído, e uma célula pode diferir de uma amostra situada nela.</translation>
</message>
<message>
<source>Makes a map by the method "{method}".</source>
<translation>Faz um mapa pelo método "{method}".</translation>
</message>
<message>
<source>Makes many maps on one grid: one for each field, or for each date or group. They are the bands of one raster, and a table has the model and the score of each. Dates play in the temporal controller, on one colour scale. A map that can't be made is reported and skipped.</source>
<translation>Faz muitos mapas em uma só grade: um para cada campo, ou para cada data ou grupo. Eles são as bandas de um raster, e uma tabela traz o modelo e o desempenho de cada um. As datas são animadas no controlador temporal, em uma só escala de cores. Um mapa que não pode ser feito é relatado e ignorado.</translation>
</message>
<message>
<source>Makes the best map that it can from a layer and a field, and says how far it can be trusted. It tries transforms, trends and the drift rasters on samples that it leaves out, and keeps what predicts them best. Its uncertainty is larger where the samples were harder to predict. The log and the report end with a verdict. If you are unsure which method to use, use this one.</source>
<translation>Faz o melhor mapa que consegue a partir de uma camada e um campo, e diz até onde se pode confiar nele. Testa transformações, tendências e os rasters de deriva em amostras que retira, e fica com o que as prevê melhor. Sua incerteza é maior onde as amostras foram mais difíceis de prever. O registro e o relatório terminam com uma conclusão. Se você não sabe qual método usar, use este.</translation>
</message>
<message>
<source>Making a preview…</source>
<translation>Fazendo uma prévia…</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>Many maps at once</source>
<translation>Vários mapas de uma vez</translation>
</message>
<message>
<source>Many samples ({share:.0%}) are exactly {value:g}, so the chance of being above that is mapped apart from the amount.</source>
<translation>Muitas amostras ({share:.0%}) valem exatamente {value:g}, por isso a chance de estar acima disso é mapeada à parte da quantidade.</translation>
</message>
<message>
<source>Many samples ({share:.0%}) have a near neighbour across a gap in the mask, so values leak from one side to the other. If the gap separates them, as land does in a lake, set MASK_IS_BARRIER.</source>
<translation>Muitas amostras ({share:.0%}) têm uma vizinha próxima do outro lado de um vão da máscara, então os valores vazam de um lado para o outro. Se o vão as separa, como a terra em um lago, defina MASK_IS_BARRIER.</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Map of classes</source>
<translation>Mapa de classes</translation>
</message>
<message>
<source>Map of classes…</source>
<translation>Mapa de classes…</translation>
</message>
<message>
<source>Map series</source>
<translation>Série de mapas</translation>
</message>
<message>
<source>Map series…</source>
<translation>Série de mapas…</translation>
</message>
<message>
<source>Map sheet</source>
<translation>Prancha do mapa</translation>
</message>
<message>
<source>Map sheet…</source>
<translation>Prancha do mapa…</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>Maps a field of names or codes, such as soil types or rocks. It gives the likeliest class of each cell, the probability of every class, and the chance of being wrong. The report shows which classes are mistaken for which, on samples that were left out.</source>
<translation>Mapeia um campo de nomes ou códigos, como tipos de solo ou rochas. Dá a classe mais provável de cada célula, a probabilidade de cada classe e a chance de erro. O relatório mostra quais classes são confundidas entre si, em amostras deixadas de fora.</translation>
</message>
<message>
<source>Maps a sparsely sampled variable with the help of related ones that are sampled more densely. They can be other fields, another point layer, or rasters. The joint model is fitted for you, and the report shows it.</source>
<translation>Mapeia uma variável pouco amostrada com a ajuda de outras, relacionadas e mais densamente amostradas. Elas podem ser outros campos, outra camada de pontos ou rasters. O modelo conjunto é ajustado automaticamente, e o relatório o mostra.</translation>
</message>
<message>
<source>Maps made: {count}. See the details for their verdicts.</source>
<translation>Mapas feitos: {count}. Veja as conclusões nos detalhes.</translation>
</message>
<message>
<source>Maps of "{name}" that share the shape of one model, fitted to all its groups: {count}. It is {model}.</source>
<translation>Mapas de "{name}" que compartilham a forma de um modelo, ajustado a todos os seus grupos: {count}. Ele é {model}.</translation>
</message>
<message>
<source>Maps the probability that the value reaches each cutoff, such as a legal limit or an economic grade. It suits skewed data, clustered samples and many zeros. The result has a band for each cutoff.</source>
<translation>Mapeia a probabilidade de o valor atingir cada teor de corte, como um limite legal ou um teor econômico. Convém a dados assimétricos, amostras agrupadas e muitos zeros. O resultado tem uma banda por teor de corte.</translation>
</message>
<message>
<source>Marks each cell or block as measured, indicated or inferred, by how well the samples inform it. The limits follow from the variogram unless you set them, and the report states them. Give your estimate as the template to get its grid. Classification remains a competent person's judgement, which this only supports.</source>
<translation>Marca cada célula ou bloco como medido, indicado ou inferido, conforme a informação que as amostras lhe dão. Os limites vêm do variograma, a menos que você os defina, e o relatório os declara. Informe a sua estimativa como raster de referência para obter a mesma grade. A classificação continua sendo o juízo de um profissional qualificado, que isto apenas apoia.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Match it to the method: logarithms for lognormal kriging, normal scores for disjunctive kriging and simulation, residuals for kriging with a drift.</source>
<translation>Combine com o método: logaritmos para a krigagem lognormal, escores normais para a krigagem disjuntiva e a simulação, resíduos para a krigagem com deriva.</translation>
</message>
<message>
<source>Maximum</source>
<translation>Máximo</translation>
</message>
<message>
<source>Maximum number of neighbours</source>
<translation>Número máximo de vizinhos</translation>
</message>
<message>
<source>Maximum number of neighbours in a hole</source>
<translation>Número máximo de vizinhos em um furo</translation>
</message>
<message>
<source>Maximum number of neighbours in a sector</source>
<translation>Número máximo de vizinhos por setor</translation>
</message>
<message>
<source>Mean</source>
<translation>Média</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>Erro absoluto médio</translation>
</message>
<message>
<source>Mean as sampled</source>
<translation>Média como amostrada</translation>
</message>
<message>
<source>Mean by the nearest sample</source>
<translation>Média pela amostra mais próxima</translation>
</message>
<message>
<source>Mean grade</source>
<translation>Teor médio</translation>
</message>
<message>
<source>Mean grade where {name} ≥ {level:.10g}</source>
<translation>Teor médio com {name} ≥ {level:.10g}</translation>
</message>
<message>
<source>Mean of the blocks</source>
<translation>Média dos blocos</translation>
</message>
<message>
<source>Mean of the map</source>
<translation>Média do mapa</translation>
</message>
<message>
<source>Mean, for simple kriging</source>
<translation>Média, para a krigagem simples</translation>
</message>
<message>
<source>Mean, without samples</source>
<translation>Média, sem amostras</translation>
</message>
<message>
<source>Means in strips. The estimate should follow the map of the nearest sample, which is declustered, only more smoothly. Where it stays above or below that, it is biased.</source>
<translation>Médias em faixas. A estimativa deve seguir o mapa da amostra mais próxima, que é desagrupado, só que de modo mais suave. Onde ela se mantém acima ou abaixo dele, está enviesada.</translation>
</message>
<message>
<source>Means, for cokriging</source>
<translation>Médias, para a cokrigagem</translation>
</message>
<message>
<source>Measure</source>
<translation>Medida</translation>
</message>
<message>
<source>Measured</source>
<translation>Medido</translation>
</message>
<message>
<source>Measured and indicated</source>
<translation>Medido e indicado</translation>
</message>
<message>
<source>Measured and indicated ground has at least {counts} holes within {distances}, along the variogram's longest axis and less across it. There the variogram has made 50 and 80 % of its rise from the nugget, unless that is beyond {farthest}.</source>
<translation>O terreno medido e o indicado têm ao menos {counts} furos a até {distances}, ao longo do maior eixo do variograma, e menos na transversal. Ali o variograma fez 50 e 80 % de sua subida a partir do efeito pepita, a menos que isso passe de {farthest}.</translation>
</message>
<message>
<source>Measured, indicated and inferred cells are known to within {limits} of their estimate, with 90 % confidence.</source>
<translation>As células medidas, indicadas e inferidas são conhecidas com margem de {limits} de sua estimativa, com 90 % de confiança.</translation>
</message>
<message>
<source>Measured, indicated and inferred cells have a kriging efficiency of at least {efficiencies}, which is a kriging variance of at most {limits}.</source>
<translation>As células medidas, indicadas e inferidas têm eficiência de krigagem de pelo menos {efficiencies}, o que é uma variância de krigagem de no máximo {limits}.</translation>
</message>
<message>
<source>Measured, indicated and inferred cells have a kriging variance of at most {limits}.</source>
<translation>As células medidas, indicadas e inferidas têm variância de krigagem de no máximo {limits}.</translation>
</message>
<message>
<source>Measured, indicated and inferred ground has at least {counts} holes or samples within {distances}, along the variogram's longest axis and less across it.</source>
<translation>O terreno medido, indicado e inferido tem pelo menos {counts} furos ou amostras a até {distances}, ao longo do maior eixo do variograma, e a menos nas outras direções.</translation>
</message>
<message>
<source>Measures how samples differ with distance and direction, and fits a model to that. In the modeler, pass its model to any estimator. To shape a model by hand, use the variogram workbench.</source>
<translation>Mede como as amostras diferem com a distância e a direção e ajusta um modelo a isso. No modelador, passe o modelo a qualquer estimador. Para modelar à mão, use a bancada de variografia.</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Merged {samples} samples at shared places into {places}, keeping {kept}.</source>
<translation>{samples} amostras em locais repetidos foram reunidas em {places}, mantendo {kept}.</translation>
</message>
<message>
<source>Metal</source>
<translation>Metal</translation>
</message>
<message>
<source>Metal as mined</source>
<translation>Metal lavrado</translation>
</message>
<message>
<source>Metal raster</source>
<translation>Raster de metal</translation>
</message>
<message>
<source>Metal where {name} ≥ {level:.10g}</source>
<translation>Metal com {name} ≥ {level:.10g}</translation>
</message>
<message>
<source>Metals in the topsoil around a smelter, in mg/kg.</source>
<translation>Metais no solo superficial em torno de uma fundição, em mg/kg.</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Methods compared on {name}</source>
<translation>Comparação de métodos para {name}</translation>
</message>
<message>
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<source>Mine</source>
<translation>Mina</translation>
</message>
<message>
<source>Mine over grade control</source>
<translation>Mina sobre controle de teor</translation>
</message>
<message>
<source>Minimum</source>
<translation>Mínimo</translation>
</message>
<message>
<source>Minimum number of holes</source>
<translation>Número mínimo de furos</translation>
</message>
<message>
<source>Minimum number of neighbours</source>
<translation>Número mínimo de vizinhos</translation>
</message>
<message>
<source>Minimum number of neighbours in a sector</source>
<translation>Número mínimo de vizinhos em um setor</translation>
</message>
<message>
<source>Mining cost</source>
<translation>Custo de lavra</translation>
</message>
<message>
<source>Minor range</source>
<translation>Alcance menor</translation>
</message>
<message>
<source>Missed, and filled in</source>
<translation>Faltante, preenchida</translation>
</message>
<message>
<source>Mistakes along the borders of classes are to be expected. One within a patch may be a wrong label.</source>
<translation>Erros nos limites entre classes são esperados. Um erro dentro de uma mancha pode ser um rótulo errado.</translation>
</message>
<message>
<source>Model file</source>
<translation>Arquivo do modelo</translation>
</message>
<message>
<source>Models and scores</source>
<translation>Modelos e desempenho</translation>
</message>
<message>
<source>Month</source>
<translation>Mês</translation>
</message>
<message>
<source>More samples</source>
<translation>Mais amostras</translation>
</message>
<message>
<source>More samples may help little, since the error seems to be mostly nugget, which is noise in the measurements or variation over very short distances. But too few samples lie close together to be sure. Before you give up, repeat about fifteen a short way off, and plan again.</source>
<translation>Mais amostras talvez ajudem pouco, pois o erro parece ser sobretudo efeito pepita, isto é, ruído nas medições ou variação a distâncias muito curtas. Mas há poucas amostras próximas entre si para ter certeza. Antes de desistir, repita umas quinze a pouca distância e planeje de novo.</translation>
</message>
<message>
<source>More samples will help little. The error is mostly nugget, which is noise in the measurements or variation over very short distances, and that alone leaves about {floor}. To lower it, measure more precisely, or mix several cores into each sample.</source>
<translation>Mais amostras ajudarão pouco. O erro é sobretudo efeito pepita, isto é, ruído nas medições ou variação a distâncias muito curtas, e só isso já deixa cerca de {floor}. Para reduzi-lo, meça com mais precisão, ou misture várias subamostras em cada amostra.</translation>
</message>
<message>
<source>More terms follow the histogram more closely, and take longer.</source>
<translation>Mais termos seguem o histograma mais de perto e demoram mais.</translation>
</message>
<message>
<source>Most dips are negative, so that means down. Holes that go up: {count}.</source>
<translation>A maioria dos mergulhos é negativa, e por isso esse sinal indica para baixo. Furos que sobem: {count}.</translation>
</message>
<message>
<source>Most dips are positive, so that means down. Holes that go up: {count}.</source>
<translation>A maioria dos mergulhos é positiva, e por isso esse sinal indica para baixo. Furos que sobem: {count}.</translation>
</message>
<message>
<source>Most holes are nearly level. If their angles are from the vertical, say so with DIPS.</source>
<translation>A maioria dos furos é quase horizontal. Se seus ângulos são medidos a partir da vertical, informe isso em DIPS.</translation>
</message>
<message>
<source>Move up</source>
<translation>Subir</translation>
</message>
<message>
<source>Multiple regression</source>
<translation>Regressão múltipla</translation>
</message>
<message>
<source>Multiquadric</source>
<translation>Multiquádrico</translation>
</message>
<message>
<source>Name of the print layout</source>
<translation>Nome do layout de impressão</translation>
</message>
<message>
<source>Names that differ only in case or spaces count as one class: {names}.</source>
<translation>Nomes que diferem só em maiúsculas ou espaços contam como uma classe: {names}.</translation>
</message>
<message>
<source>Nearest sample</source>
<translation>Amostra mais próxima</translation>
</message>
<message>
<source>Nearly all the samples are bounds, and at least {fewest} must be measured values. Set BELOW_LIMIT to use the limit, or map them as classes.</source>
<translation>Quase todas as amostras são censuradas, e pelo menos {fewest} devem ser valores medidos. Defina BELOW_LIMIT para usar o limite, ou mapeie-as como classes.</translation>
</message>
<message>
<source>Negative assays of "{name}", such as {code:g}, are averaged into the composites: {count}. If that is a code for no sample, set NODATA_VALUE to it. If they mean below a limit, turn NEGATIVE_LIMITS on and set BELOW_LIMIT.</source>
<translation>Análises negativas de "{name}", como {code:g}, entram na média das compostas: {count}. Se isso é um código de falta de amostra, defina NODATA_VALUE com ele. Se significam abaixo de um limite, ative NEGATIVE_LIMITS e defina BELOW_LIMIT.</translation>
</message>
<message>
<source>Negative values mean below the limit</source>
<translation>Valores negativos indicam abaixo do limite</translation>
</message>
<message>
<source>Neighbouring samples are no more alike than distant ones.</source>
<translation>Amostras vizinhas não são mais parecidas do que as distantes.</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Vizinhos</translation>
</message>
<message>
<source>Neighbours can't fade out in sectors. Set SECTORS to 1.</source>
<translation>Os vizinhos não podem perder peso aos poucos em setores. Defina SECTORS como 1.</translation>
</message>
<message>
<source>Neighbours used</source>
<translation>Vizinhos usados</translation>
</message>
<message>
<source>New samples</source>
<translation>Novas amostras</translation>
</message>
<message>
<source>New samples are planned for one limit at a time. Give one CUTOFF.</source>
<translation>Novas amostras são planejadas para um limite de cada vez. Informe um só CUTOFF.</translation>
</message>
<message>
<source>New samples are planned for the automatic map or for kriging, whose errors have a covariance. Change METHOD. For classes, sample where their uncertainty is highest.</source>
<translation>Novas amostras são planejadas para o mapa automático ou para a krigagem, cujos erros têm covariância. Altere METHOD. Para classes, amostre onde a incerteza é maior.</translation>
</message>
<message>
<source>New samples are planned in two dimensions only. To place drill holes, composite each hole to one value, such as its thickness, and plan from those.</source>
<translation>Novas amostras são planejadas só em duas dimensões. Para locar furos, componha cada furo em um só valor, como a espessura, e planeje a partir deles.</translation>
</message>
<message>
<source>No CRS is stated.</source>
<translation>Nenhum SRC foi informado.</translation>
</message>
<message>
<source>No assayed interval belongs to a hole with a collar. Check that the tables name their holes alike, and that From and To are not swapped.</source>
<translation>Nenhum intervalo analisado pertence a um furo com boca. Verifique se as tabelas dão os mesmos nomes aos furos, e se De e Até não estão trocados.</translation>
</message>
<message>
<source>No cell can have {least} neighbours in each of that many sectors. Lower MIN_PER_SECTOR, or raise MAX_POINTS and MAX_PER_SECTOR.</source>
<translation>Nenhuma célula pode ter {least} vizinhos em cada um de tantos setores. Reduza MIN_PER_SECTOR, ou aumente MAX_POINTS e MAX_PER_SECTOR.</translation>
</message>
<message>
<source>No cell could be estimated, so the map would be empty. Raise RADIUS, lower MIN_POINTS, or check that any rasters cover the map.</source>
<translation>Nenhuma célula pôde ser estimada, e o mapa ficaria vazio. Aumente RADIUS, reduza MIN_POINTS ou confira se os rasters cobrem o mapa.</translation>
</message>
<message>
<source>No cell has its centre in the clipping polygon, so the map would be empty. Check that the extent and mask overlap the samples, or use a smaller PIXEL_SIZE.</source>
<translation>Nenhuma célula tem o centro no polígono de recorte, e o mapa ficaria vazio. Confira se a extensão e a máscara cobrem as amostras, ou reduza PIXEL_SIZE.</translation>
</message>
<message>
<source>No class is higher than another.</source>
<translation>Nenhuma classe é maior que outra.</translation>
</message>
<message>
<source>No composite crosses a change in this field.</source>
<translation>Nenhuma composta atravessa uma mudança neste campo.</translation>
</message>
<message>
<source>No cutoffs were given, so they are taken from the declustered samples: {cutoffs}.</source>
<translation>Nenhum teor de corte foi informado; eles foram tirados das amostras desagrupadas: {cutoffs}.</translation>
</message>
<message>
<source>No density was given, so amounts are volumes. The unit of length is the {length}.</source>
<translation>Não foi informada a densidade, e por isso as quantidades são volumes. A unidade de comprimento é: {length}.</translation>
</message>
<message>
<source>No direction is higher than another, so they have no quantiles or cutoffs. Ask for the variance, which says how sure each cell is.</source>
<translation>Nenhuma direção é maior do que outra, e por isso elas não têm quantis nem cortes. Peça a variância, que diz quão segura é cada célula.</translation>
</message>
<message>
<source>No domain could be estimated. {cause}</source>
<translation>Nenhum domínio pôde ser estimado. {cause}</translation>
</message>
<message>
<source>No domain has both enough samples and ground within the hull or mask. Check the domains, and their CRS.</source>
<translation>Nenhum domínio tem, ao mesmo tempo, amostras suficientes e área dentro da envoltória ou da máscara. Verifique os domínios e o SRC deles.</translation>
</message>
<message>
<source>No field was chosen. Set FIELDS.</source>
<translation>Nenhum campo foi escolhido. Defina FIELDS.</translation>
</message>
<message>
<source>No folder can be made in "{folder}": {reason}. Choose another.</source>
<translation>Não é possível criar uma pasta em "{folder}": {reason}. Escolha outra.</translation>
</message>
<message>
<source>No ground lies over {distance} from a site of this plan, which has {count}.</source>
<translation>Nenhum ponto do terreno fica a mais de {distance} de um local deste plano, que tem {count}.</translation>
</message>
<message>
<source>No hole lies within {width:g} of the line. Raise WIDTH.</source>
<translation>Nenhum furo fica a até {width:g} da linha. Aumente WIDTH.</translation>
</message>
<message>
<source>No interval has a hole, a length and a value. Check the four fields.</source>
<translation>Nenhum intervalo tem furo, comprimento e valor. Confira os quatro campos.</translation>
</message>
<message>
<source>No limit</source>
<translation>Sem limite</translation>
</message>
<message>
<source>No new sample lies closer than this to another, old or new. It is in the layer's units, or in metres if those are degrees.</source>
<translation>Nenhuma nova amostra fica mais perto do que isso de outra, antiga ou nova. É dado nas unidades da camada, ou em metros se elas forem graus.</translation>
</message>
<message>
<source>No pair of samples lies within the cutoff. Raise CUTOFF.</source>
<translation>Nenhum par de amostras fica dentro da distância máxima. Aumente CUTOFF.</translation>
</message>
<message>
<source>No pairs that differ lie within the cutoff, so nothing can be fitted. Raise it.</source>
<translation>Não há pares com valores diferentes dentro da distância máxima; nada pode ser ajustado. Aumente-a.</translation>
</message>
<message>
<source>No part of the ground has {fewest} samples that a path joins. Check BARRIERS and MASK_IS_BARRIER, or map without them.</source>
<translation>Nenhuma parte do terreno tem {fewest} amostras ligadas por um caminho. Verifique BARRIERS e MASK_IS_BARRIER, ou faça o mapa sem eles.</translation>
</message>
<message>
<source>No path joins the {count} parts of the ground that have samples, so each is mapped from its own, as a domain is.</source>
<translation>Nenhum caminho liga as {count} partes do terreno que têm amostras, então cada uma é mapeada com as suas, como um domínio.</translation>
</message>
<message>
<source>No row of LITHOLOGY belongs to a hole with a collar. Check that the tables name their holes alike, and that From and To are not swapped.</source>
<translation>Nenhuma linha de LITHOLOGY pertence a um furo com boca. Confira se as tabelas nomeiam os furos do mesmo modo, e se De e Até não estão trocados.</translation>
</message>
<message>
<source>No row of the table has two numbers. Check that it has rows below its header.</source>
<translation>Nenhuma linha da tabela tem dois números. Verifique se há linhas abaixo do cabeçalho.</translation>
</message>
<message>
<source>No sample has all the FIELDS, so their sum is unknown. Leave RELATION unset.</source>
<translation>Nenhuma amostra tem todos os FIELDS, por isso a soma deles é desconhecida. Deixe RELATION em branco.</translation>
</message>
<message>
<source>No sample has an error above 0, so ERROR_FIELD changes nothing.</source>
<translation>Nenhuma amostra tem erro acima de 0, e por isso ERROR_FIELD não muda nada.</translation>
</message>
<message>
<source>No sample is below CAP. Raise it, or leave it unset.</source>
<translation>Nenhuma amostra está abaixo de CAP. Aumente-o, ou deixe-o indefinido.</translation>
</message>
<message>
<source>No sample is negative, but some estimates are ({count}). Set MIN_VALUE to 0.</source>
<translation>Nenhuma amostra é negativa, mas algumas estimativas são ({count}). Defina MIN_VALUE como 0.</translation>
</message>
<message>
<source>No sample lies beside CENTRELINE. Check that it is the right line, and its CRS.</source>
<translation>Nenhuma amostra está ao lado de CENTRELINE. Verifique se é a linha certa, e o seu SRC.</translation>
</message>
<message>
<source>No sample lies in DOMAINS. Check its selection and its CRS.</source>
<translation>Nenhuma amostra está em DOMAINS. Verifique a seleção e o SRC.</translation>
</message>
<message>
<source>No sample lies on open ground. BARRIERS are what paths can't cross, and MASK is what they stay within. Check both, and their CRS.</source>
<translation>Nenhuma amostra está em terreno aberto. BARRIERS é o que os caminhos não podem cruzar, e MASK é onde eles ficam. Verifique ambos, e o SRC de cada um.</translation>
</message>
<message>
<source>No sample looks like a mistake, so OUTLIERS left none out.</source>
<translation>Nenhuma amostra parece um engano, e por isso OUTLIERS não deixou nenhuma de fora.</translation>
</message>
<message>
<source>No sample reaches the cutoff {cutoff:g}, so the chance of reaching it is 0 everywhere. The samples run from {low:g} to {high:g}.</source>
<translation>Nenhuma amostra atinge o corte {cutoff:g}, portanto a chance de atingi-lo é 0 em toda parte. As amostras vão de {low:g} a {high:g}.</translation>
</message>
<message>
<source>No site lies over {gap} from the samples. Lower MIN_SPACING.</source>
<translation>Nenhum local fica a mais de {gap} das amostras. Reduza MIN_SPACING.</translation>
</message>
<message>
<source>No site of CANDIDATES lies on or beside the ground that is mapped. Check its CRS, and that its X and Y are not swapped.</source>
<translation>Nenhum local de CANDIDATES fica no terreno mapeado ou ao lado dele. Verifique o seu SRC, e se X e Y não estão trocados.</translation>
</message>
<message>
<source>No stage that it can be compared with has that figure.</source>
<translation>Nenhuma etapa com a qual se possa comparar tem esse número.</translation>
</message>
<message>
<source>No thickness or density was given, so the ground is measured by its area, and a total is that area times the mean. If the values are depths or thicknesses, that is a volume. The unit of length is the {length}.</source>
<translation>Não foram informadas espessura nem densidade, e por isso o terreno é medido por sua área, e um total é essa área vezes a média. Se os valores são profundidades ou espessuras, isso é um volume. A unidade de comprimento é: {length}.</translation>
</message>
<message>
<source>No two stages can be compared. Set the tonnage and the grade of two that follow each other, such as MINE_TONNAGE, MINE_GRADE, PLANT_TONNAGE and PLANT_GRADE.</source>
<translation>Não há duas etapas para comparar. Defina a tonelagem e o teor de duas seguidas, como MINE_TONNAGE, MINE_GRADE, PLANT_TONNAGE e PLANT_GRADE.</translation>
</message>
<message>
<source>No value field was chosen. Set FIELD to one of: {names}; or turn USE_Z on.</source>
<translation>Nenhum campo de valor foi escolhido. Defina FIELD como um destes: {names}; ou ative USE_Z.</translation>
</message>
<message>
<source>No value of "{name}" is above 2π. They are taken as degrees; if they are radians, convert them first.</source>
<translation>Nenhum valor de "{name}" passa de 2π. Eles são tomados como graus; se são radianos, converta-os antes.</translation>
</message>
<message>
<source>No zone has any ground to estimate. Check where ZONES are, and their CRS.</source>
<translation>Nenhuma zona tem terreno a estimar. Verifique onde ZONES estão, e o seu SRC.</translation>
</message>
<message>
<source>None</source>
<translation>Nenhuma</translation>
</message>
<message>
<source>None of the area can be sampled. Check that MASK, DOMAINS and BARRIERS agree.</source>
<translation>Nenhuma parte da área pode ser amostrada. Verifique se MASK, DOMAINS e BARRIERS são compatíveis.</translation>
</message>
<message>
<source>None of the maps could be made. {cause}</source>
<translation>Nenhum dos mapas pôde ser feito. {cause}</translation>
</message>
<message>
<source>None of the rasters that were asked for holds values like the samples'.</source>
<translation>Nenhum dos rasters pedidos contém valores como os das amostras.</translation>
</message>
<message>
<source>None, so the cutoffs are not shown to pay</source>
<translation>Nenhum, então não se mostra que os teores de corte se pagam</translation>
</message>
<message>
<source>Normal</source>
<translation>Normal</translation>
</message>
<message>
<source>Normal score</source>
<translation>Escore normal</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Escores normais</translation>
</message>
<message>
<source>Normal scores have a sill of 1, and this model has {sill:.4g}. Its shape is used, scaled to a sill of 1.</source>
<translation>Escores normais têm patamar 1, e este modelo tem {sill:.4g}. Sua forma é usada, reescalada para o patamar 1.</translation>
</message>
<message>
<source>Not recorded in these composites. Desurvey them again to have it stated.</source>
<translation>Não registrado nestas compostas. Posicione os furos de novo para que conste.</translation>
</message>
<message>
<source>Not stated</source>
<translation>Não informada</translation>
</message>
<message>
<source>Nothing</source>
<translation>Nada</translation>
</message>
<message>
<source>Nothing of {name} lies on the map. Check that layer, and its CRS.</source>
<translation>Nada de {name} fica sobre o mapa. Verifique essa camada e seu SRC.</translation>
</message>
<message>
<source>Nothing reaches a cutoff of {cutoff}.</source>
<translation>Nada atinge um teor de corte de {cutoff}.</translation>
</message>
<message>
<source>Nothing was changed.</source>
<translation>Nada foi alterado.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Efeito pepita</translation>
</message>
<message>
<source>Number of Hermite terms</source>
<translation>Número de termos de Hermite</translation>
</message>
<message>
<source>Number of folds</source>
<translation>Número de partições</translation>
</message>
<message>
<source>Number of lines</source>
<translation>Número de linhas</translation>
</message>
<message>
<source>Number of new samples</source>
<translation>Número de novas amostras</translation>
</message>
<message>
<source>Number of realisations</source>
<translation>Número de realizações</translation>
</message>
<message>
<source>Number of sectors (1, 4 or 8)</source>
<translation>Número de setores (1, 4 ou 8)</translation>
</message>
<message>
<source>Number of sectors that need that minimum</source>
<translation>Número de setores que precisam desse mínimo</translation>
</message>
<message>
<source>Number of swaths</source>
<translation>Número de faixas</translation>
</message>
<message>
<source>Number of threads</source>
<translation>Número de linhas de execução</translation>
</message>
<message>
<source>Numbers read from the text in "{name}": {count}, with "{mark}" for decimals.</source>
<translation>Números lidos do texto de "{name}": {count}, com "{mark}" como separador decimal.</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Of all the ground, {:.0%} is measured, {:.0%} indicated and {:.0%} inferred.</source>
<translation>De todo o terreno, {:.0%} é medido, {:.0%} indicado e {:.0%} inferido.</translation>
</message>
<message>
<source>On a map, the field with each sample's thickness. The thickness and thickness × grade are then kriged, and the grade is their ratio.</source>
<translation>Em um mapa, o campo com a espessura de cada amostra. A espessura e espessura × teor são então krigadas, e o teor é a razão entre elas.</translation>
</message>
<message>
<source>One at a time flatters clustered samples, since each has a close neighbour. Spatial blocks show how the method does across gaps. In three dimensions, a drill hole is always held out whole.</source>
<translation>Uma de cada vez favorece amostras agrupadas, pois cada uma tem uma vizinha próxima. Os blocos espaciais mostram como o método se sai nas lacunas. Em três dimensões, um furo é sempre deixado de fora por inteiro.</translation>
</message>
<message>
<source>One line along a river, a road or a shore. Distances are measured along it and across it, so the map follows its bends.</source>
<translation>Uma linha ao longo de um rio, uma estrada ou uma margem. As distâncias são medidas ao longo e através dela, então o mapa acompanha as curvas.</translation>
</message>
<message>
<source>One line, which may bend. If the layer has more, select one.</source>
<translation>Uma linha, que pode ter curvas. Se a camada tiver mais, selecione uma.</translation>
</message>
<message>
<source>One sample</source>
<translation>Uma amostra</translation>
</message>
<message>
<source>One sample at a time</source>
<translation>Uma amostra por vez</translation>
</message>
<message>
<source>Only a large raster from many samples is approximated, so this result is exact.</source>
<translation>Só um raster grande feito de muitas amostras é aproximado, e por isso este resultado é exato.</translation>
</message>
<message>
<source>Only cokriging takes the joint model of the Cokriging tab, and it takes no other. Change the tab, or the method in the algorithm's dialog.</source>
<translation>Só a cokrigagem aceita o modelo conjunto da aba Cokrigagem, e ela não aceita outro. Mude a aba, ou o método no diálogo do algoritmo.</translation>
</message>
<message>
<source>Only groups share a model, and GROUP_FIELD is not set.</source>
<translation>Só grupos compartilham um modelo, e GROUP_FIELD não foi definido.</translation>
</message>
<message>
<source>Only quantities can have errors and bounds. Leave ERROR_FIELD unset, and choose another BELOW_LIMIT.</source>
<translation>Só quantidades podem ter erros e valores censurados. Deixe ERROR_FIELD indefinido, e escolha outro BELOW_LIMIT.</translation>
</message>
<message>
<source>Only the automatic map of a quantity can use other dates. Change METHOD or KIND, or leave RELATION unset.</source>
<translation>Só o mapa automático de uma quantidade pode usar outras datas. Mude METHOD ou KIND, ou deixe RELATION em branco.</translation>
</message>
<message>
<source>Only the automatic map takes directions. Change METHOD or KIND.</source>
<translation>Só o mapa automático aceita direções. Mude METHOD ou KIND.</translation>
</message>
<message>
<source>Only the domains of drill holes, or their shell, cut through blocks.</source>
<translation>Só os domínios de furos de sondagem, ou seu envelope, cortam os blocos.</translation>
</message>
<message>
<source>Only the one nearest sample counts.</source>
<translation>Só a amostra mais próxima conta.</translation>
</message>
<message>
<source>Only the variance uses it.</source>
<translation>Só a variância o usa.</translation>
</message>
<message>
<source>Only this many of a hole's nearest samples are used, so that several holes count.</source>
<translation>Só se usa este número das amostras mais próximas de um furo, para que vários furos contem.</translation>
</message>
<message>
<source>Only {count} holes are named in HOLE_FIELD, and so few can't show that the grades carry between them.</source>
<translation>Apenas {count} furos são nomeados em HOLE_FIELD, e tão poucos não mostram que os teores têm continuidade entre eles.</translation>
</message>
<message>
<source>Only {found} of the {count} new samples fit. For more, lower MIN_SPACING.</source>
<translation>Só cabem {found} das {count} novas amostras. Para mais, reduza MIN_SPACING.</translation>
</message>
<message>
<source>Only {found} of the {count} new samples found a free site among CANDIDATES.</source>
<translation>Só {found} das {count} novas amostras acharam um local livre em CANDIDATES.</translation>
</message>
<message>
<source>Opens the workbench, to shape the model by hand</source>
<translation>Abre a bancada, para moldar o modelo à mão</translation>
</message>
<message>
<source>Order relations were corrected in {count} of {total} cells, where a probability left 0 to 1 or rose with the cutoff.</source>
<translation>As relações de ordem foram corrigidas em {count} de {total} células, onde uma probabilidade saía de 0 a 1 ou crescia com o teor de corte.</translation>
</message>
<message>
<source>Ordinary</source>
<translation>Ordinária</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Krigagem ordinária</translation>
</message>
<message>
<source>Ordinary suits most data. Simple needs a known mean, universal follows a trend, and the last two follow the drift rasters.</source>
<translation>A ordinária serve à maioria dos dados. A simples exige média conhecida, a universal segue uma tendência, e as duas últimas seguem os rasters de deriva.</translation>
</message>
<message>
<source>Ordinary suits most data. Simple needs known means. Standardised gives the secondary more weight, and suits one in the primary's units. Collocated is for rasters.</source>
<translation>A ordinária serve à maioria dos dados. A simples exige médias conhecidas. A padronizada dá mais peso à secundária e convém quando ela tem as unidades da primária. A colocalizada é para rasters.</translation>
</message>
<message>
<source>Ore loss</source>
<translation>Perda de minério</translation>
</message>
<message>
<source>Ore loss, from 0 to 1</source>
<translation>Perda de minério, de 0 a 1</translation>
</message>
<message>
<source>Other fields of the same layer. Rows where only these have a value are used too.</source>
<translation>Outros campos da mesma camada. As linhas em que só eles têm valor também são usadas.</translation>
</message>
<message>
<source>Other ground is inferred if it has at least {count} holes or samples within {distance:g}, in any direction.</source>
<translation>O restante é inferido se tem ao menos {count} furos ou amostras a até {distance:g}, em qualquer direção.</translation>
</message>
<message>
<source>Other settings</source>
<translation>Outras configurações</translation>
</message>
<message>
<source>Otherwise they count as not sampled. For core without a row, see GAPS_ARE_ZERO.</source>
<translation>Caso contrário, contam como não amostradas. Para testemunho sem linha, veja GAPS_ARE_ZERO.</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores discrepantes</translation>
</message>
<message>
<source>Outline</source>
<translation>Contorno</translation>
</message>
<message>
<source>Outputs</source>
<translation>Saídas</translation>
</message>
<message>
<source>Outside the samples' hull a map is guesswork, so by default it has no data there.</source>
<translation>Fora da envoltória das amostras, o mapa é um palpite; por padrão, ele fica sem dados ali.</translation>
</message>
<message>
<source>Over all of it, the map expects an error of about {error}.</source>
<translation>Em toda a sua extensão, o mapa espera um erro de cerca de {error}.</translation>
</message>
<message>
<source>Overlap</source>
<translation>Sobreposição</translation>
</message>
<message>
<source>Overlapping rock types, of which the shorter was used</source>
<translation>Litologias sobrepostas, das quais a mais curta foi usada</translation>
</message>
<message>
<source>Overlaps</source>
<translation>Sobreposições</translation>
</message>
<message>
<source>Overlaps, which are averaged</source>
<translation>Sobreposições, das quais se tira a média</translation>
</message>
<message>
<source>PIXEL_SIZE is {size:g}. Give a size above 0, or leave it unset.</source>
<translation>PIXEL_SIZE é {size:g}. Informe um tamanho maior que 0 ou deixe-o vazio.</translation>
</message>
<message>
<source>POWER is {value:g}. Use 0 or more; 2 is usual.</source>
<translation>POWER é {value:g}. Use 0 ou mais; o usual é 2.</translation>
</message>
<message>
<source>Pairs</source>
<translation>Pares</translation>
</message>
<message>
<source>Pairs of domains that overlap: {count}, such as {pairs}. What they share goes to the smaller, which is named first.</source>
<translation>Pares de domínios que se sobrepõem: {count}, como {pairs}. O que têm em comum vai para o menor, citado primeiro.</translation>
</message>
<message>
<source>Pairwise relative variogram</source>
<translation>Variograma relativo por pares</translation>
</message>
<message>
<source>Panel size</source>
<translation>Tamanho do painel</translation>
</message>
<message>
<source>Paper</source>
<translation>Papel</translation>
</message>
<message>
<source>Part of the map ({share:.0%}) is far from all the samples, so its values there are guesswork. Check that the mask, extent or template is the right one, and its CRS.</source>
<translation>Parte do mapa ({share:.0%}) está longe de todas as amostras, e ali seus valores são palpites. Verifique se a máscara, a extensão ou o raster de referência é o certo, e o seu SRC.</translation>
</message>
<message>
<source>Part of the zone "{name}" is far from all the samples, so its mean is guesswork.</source>
<translation>Parte da zona "{name}" está longe de todas as amostras, por isso a sua média é um palpite.</translation>
</message>
<message>
<source>Part the ore from the waste with domains or SHELL_CUTOFF, or lower MAX_DISTANCE.</source>
<translation>Separe o minério do estéril com domínios ou SHELL_CUTOFF, ou reduza MAX_DISTANCE.</translation>
</message>
<message>
<source>Part {number}</source>
<translation>Parte {number}</translation>
</message>
<message>
<source>Parts and surfaces are for the values of several fields. Choose "The value" and tick "Also these fields", or else change RELATION.</source>
<translation>Partes e superfícies são para os valores de vários campos. Escolha "O valor" e marque "Também estes campos", ou então mude RELATION.</translation>
</message>
<message>
<source>Parts of a whole</source>
<translation>Partes de um todo</translation>
</message>
<message>
<source>Parts of the ground that are cut off from all the samples: {count}, such as near ({x:.8g}, {y:.8g}). They get no data.</source>
<translation>Partes do terreno que estão isoladas de todas as amostras: {count}, como perto de ({x:.8g}, {y:.8g}). Elas ficam sem dados.</translation>
</message>
<message>
<source>Parts of the ground that are cut off with only one or two samples: {count}. Each is estimated from those alone, by their distances, and is not validated. It gets no data in the other outputs, such as the uncertainty.</source>
<translation>Partes do terreno que estão isoladas com apenas uma ou duas amostras: {count}. Cada uma é estimada só com elas, pelas suas distâncias, e não é validada. Ela fica sem dados nas outras saídas, como a incerteza.</translation>
</message>
<message>
<source>Parts per million, with metal in tonnes</source>
<translation>Partes por milhão, com metal em toneladas</translation>
</message>
<message>
<source>Parts take no MIN_RASTER or MAX_RASTER, since they could then not be sure to keep their sum. Use MIN_VALUE and MAX_VALUE, or leave RELATION unset.</source>
<translation>As partes não aceitam MIN_RASTER nem MAX_RASTER, pois então não seria possível garantir a sua soma. Use MIN_VALUE e MAX_VALUE, ou deixe RELATION em branco.</translation>
</message>
<message>
<source>Parts take no rasters of limits.</source>
<translation>Partes não aceitam rasters de limites.</translation>
</message>
<message>
<source>Pass through the samples</source>
<translation>Passar pelas amostras</translation>
</message>
<message>
<source>Passes Hardy's multiquadric surface through the samples. It needs no variogram, and comes close to kriging when the samples have little noise.</source>
<translation>Passa a superfície multiquádrica de Hardy pelas amostras. Dispensa o variograma e se aproxima da krigagem quando as amostras têm pouco ruído.</translation>
</message>
<message>
<source>Patches of fewer cells take the class around them, and 0 keeps all. If left empty, it is about half the area of one hole.</source>
<translation>As manchas com menos células recebem a classe ao redor, e 0 mantém todas. Se ficar vazio, é cerca de metade da área de um furo.</translation>
</message>
<message>
<source>Patches of fewer than {size} cells took the class around them. Cells that changed: {count}.</source>
<translation>As manchas com menos de {size} células receberam a classe ao redor. Células que mudaram: {count}.</translation>
</message>
<message>
<source>Per cent, with metal in pounds</source>
<translation>Porcentagem, com metal em libras</translation>
</message>
<message>
<source>Per cent, with metal in tonnes</source>
<translation>Porcentagem, com metal em toneladas</translation>
</message>
<message>
<source>Period or zone</source>
<translation>Período ou zona</translation>
</message>
<message>
<source>Phosphorus and clay in the topsoil of a field.</source>
<translation>Fósforo e argila no solo superficial de um talhão.</translation>
</message>
<message>
<source>Pixel size</source>
<translation>Tamanho do pixel</translation>
</message>
<message>
<source>Places in classes of {name} that no sample lies in: {count}. They are mapped like the average class, with a larger error. Sample them, or merge each with a class that is like it.</source>
<translation>Locais em classes de {name} sem nenhuma amostra: {count}. Eles são mapeados como a classe média, com um erro maior. Amostre essas classes ou junte cada uma a uma classe parecida.</translation>
</message>
<message>
<source>Places left without a result, since the lowest possible value is above the highest there: {count}. Check {rasters}.</source>
<translation>Locais sem resultado, pois neles o menor valor possível está acima do maior: {count}. Verifique {rasters}.</translation>
</message>
<message>
<source>Places where a raster of limits has no data, and so limits nothing: {count}. Check the extent and the CRS of {rasters}.</source>
<translation>Locais onde um raster de limites não tem dados e, por isso, nada limita: {count}. Verifique a extensão e o SRC de {rasters}.</translation>
</message>
<message>
<source>Plans. The dots are the samples there, in the same colours.</source>
<translation>Plantas. Os pontos são as amostras ali, nas mesmas cores.</translation>
</message>
<message>
<source>Plant</source>
<translation>Usina</translation>
</message>
<message>
<source>Plant over long-term model</source>
<translation>Usina sobre modelo de longo prazo</translation>
</message>
<message>
<source>Plant over mine</source>
<translation>Usina sobre mina</translation>
</message>
<message>
<source>Plant over short-term plan</source>
<translation>Usina sobre plano de curto prazo</translation>
</message>
<message>
<source>Plume wells</source>
<translation>Poços da pluma</translation>
</message>
<message>
<source>Point</source>
<translation>Ponto</translation>
</message>
<message>
<source>Points</source>
<translation>Pontos</translation>
</message>
<message>
<source>Points have shape {points} and values {values}. Give one row of coordinates for each value.</source>
<translation>Os pontos têm forma {points} e os valores, {values}. Forneça uma linha de coordenadas para cada valor.</translation>
</message>
<message>
<source>Points in a block</source>
<translation>Pontos em um bloco</translation>
</message>
<message>
<source>Points lie above one another at different Z (places: {count}), and the map is flat, so each stack became one sample. To map one level, filter the layer by Z; for drill holes, use "Composite drill holes" first, or work in three dimensions.</source>
<translation>Há pontos uns acima dos outros com Z diferentes (locais: {count}), e o mapa é plano, por isso cada pilha virou uma amostra. Para mapear um nível, filtre a camada por Z; para furos de sondagem, use antes "Compor furos de sondagem", ou trabalhe em três dimensões.</translation>
</message>
<message>
<source>Points with Z, with the hole, the depths, the sampled length and the grades.</source>
<translation>Pontos com Z, com o furo, as profundidades, o comprimento amostrado e os teores.</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polígonos</translation>
</message>
<message>
<source>Polygons of influence</source>
<translation>Polígonos de influência</translation>
</message>
<message>
<source>Polygons that are each estimated from their own samples.</source>
<translation>Polígonos que são estimados cada um com as suas próprias amostras.</translation>
</message>
<message>
<source>Polygons weigh a sample by the part of the hull or mask that is nearest to it. Cells need no boundary, and share each cell's weight among its samples.</source>
<translation>Os polígonos ponderam uma amostra pela parte da envoltória ou da máscara mais próxima dela. As células dispensam um limite e repartem o peso de cada célula entre suas amostras.</translation>
</message>
<message>
<source>Polygons with the same value are one domain. If left empty, each is its own.</source>
<translation>Os polígonos com o mesmo valor são um só domínio. Se ficar vazio, cada um é um domínio.</translation>
</message>
<message>
<source>Polygons: {names}</source>
<translation>Polígonos: {names}</translation>
</message>
<message>
<source>Power of the distance</source>
<translation>Potência da distância</translation>
</message>
<message>
<source>Power {power:g}</source>
<translation>Potência {power:g}</translation>
</message>
<message>
<source>Predicted</source>
<translation>Previsto</translation>
</message>
<message>
<source>Price</source>
<translation>Preço</translation>
</message>
<message>
<source>Prints a map as a PDF or a picture that can be sent. The sheet has the map with its contours and samples, a legend, a scale, a north arrow and the CRS, with the uncertainty as an inset and the verdict beneath. It is also added to the project as a print layout, where you can change it and add a logo.</source>
<translation>Imprime um mapa como PDF ou imagem, pronto para enviar. A prancha traz o mapa com isolinhas e amostras, legenda, escala, seta do norte e o SRC, com a incerteza em um encarte e o veredito abaixo. Ela também é adicionada ao projeto como layout de impressão, onde você pode alterá-la e incluir um logotipo.</translation>
</message>
<message>
<source>Probability</source>
<translation>Probabilidade</translation>
</message>
<message>
<source>Probability given</source>
<translation>Probabilidade atribuída</translation>
</message>
<message>
<source>Probability map…</source>
<translation>Mapa de probabilidade…</translation>
</message>
<message>
<source>Production</source>
<translation>Produção</translation>
</message>
<message>
<source>Production is reconciled at the cutoff {cutoff:g}.</source>
<translation>A produção é reconciliada no teor de corte {cutoff:g}.</translation>
</message>
<message>
<source>Proposes the best sites for more samples, and says what they would buy</source>
<translation>Propõe os melhores locais para mais amostras, e diz o que elas renderiam</translation>
</message>
<message>
<source>Proposes the sites at which new samples would improve the map most, and says what they would buy. With a limit, they go where they best settle which ground is over it. With no samples yet, they cover the mask evenly. The report plots the expected error against the number of samples, and the sites can go to a GPS.</source>
<translation>Propõe os locais em que novas amostras mais melhorariam o mapa, e diz o que elas renderiam. Com um limite, elas vão aonde melhor decidem que terreno o ultrapassa. Se ainda não há amostras, cobrem a máscara por igual. O relatório traça o erro esperado em função do número de amostras, e os locais podem ir para um GPS.</translation>
</message>
<message>
<source>QGIS can't open {path}.</source>
<translation>O QGIS não consegue abrir {path}.</translation>
</message>
<message>
<source>QGIS could not print the layout</source>
<translation>o QGIS não conseguiu imprimir o layout</translation>
</message>
<message>
<source>QGIS gave no values</source>
<translation>o QGIS não forneceu valores</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Quantis</translation>
</message>
<message>
<source>Quantiles must lie between 0 and 1, such as 0.05; 0.95.</source>
<translation>Os quantis devem ficar entre 0 e 1, como 0,05; 0,95.</translation>
</message>
<message>
<source>Quantiles, such as 0.05; 0.95</source>
<translation>Quantis, como 0,05; 0,95</translation>
</message>
<message>
<source>Quantity</source>
<translation>Quantidade</translation>
</message>
<message>
<source>RADIUS_MINOR needs a RADIUS at least as long. Set both, or only RADIUS.</source>
<translation>RADIUS_MINOR exige um RADIUS pelo menos igual. Informe ambos ou só RADIUS.</translation>
</message>
<message>
<source>RADIUS_VERTICAL needs a RADIUS. Set both, or neither.</source>
<translation>RADIUS_VERTICAL precisa de RADIUS. Defina ambos, ou nenhum.</translation>
</message>
<message>
<source>RECOVERY, ORE_LOSS and DILUTION are shares from 0 to 1. Write 85 % as 0.85.</source>
<translation>RECOVERY, ORE_LOSS e DILUTION são proporções de 0 a 1. Escreva 85 % como 0.85.</translation>
</message>
<message>
<source>REGRESSION_FIELDS has a field that is constant or follows from the others, or too many for the samples. Leave one out.</source>
<translation>REGRESSION_FIELDS tem um campo constante ou que decorre dos outros, ou campos demais para as amostras. Retire um.</translation>
</message>
<message>
<source>RELATION needs the field with the dates. Set GROUP_FIELD.</source>
<translation>RELATION precisa do campo com as datas. Defina GROUP_FIELD.</translation>
</message>
<message>
<source>RMSE</source>
<translation>REQM</translation>
</message>
<message>
<source>RMSE: {0} with Auto, {1} with Average, and {2} from the mean alone.</source>
<translation>REQM: {0} com Automático, {1} com Média, e {2} só com a média dos valores.</translation>
</message>
<message>
<source>Rain gauges</source>
<translation>Pluviômetros</translation>
</message>
<message>
<source>Random folds</source>
<translation>Partições aleatórias</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semente aleatória</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classificação</translation>
</message>
<message>
<source>Ranks five methods on the same held-out samples. They are the automatic map, kriging, the multiquadric, inverse distance and disjunctive kriging. It says when a difference is too small to mean anything, and can map the winner.</source>
<translation>Classifica cinco métodos com as mesmas amostras retiradas. São o mapa automático, a krigagem, o multiquádrico, o inverso da distância e a krigagem disjuntiva. Diz quando uma diferença é pequena demais para significar algo, e pode mapear o vencedor.</translation>
</message>
<message>
<source>Rare classes, with under {least} samples: {classes}. They are kept, but will show only close to their samples, if at all. Check their spelling, or merge them with similar ones.</source>
<translation>Classes raras, com menos de {least} amostras: {classes}. Elas são mantidas, mas só aparecerão perto de suas amostras, se tanto. Verifique a grafia, ou una-as a classes parecidas.</translation>
</message>
<message>
<source>Raster of domains</source>
<translation>Raster de domínios</translation>
</message>
<message>
<source>Rasters can't be written as "{name}". End the name with .tif.</source>
<translation>Não é possível gravar um raster como "{name}". Termine o nome com .tif.</translation>
</message>
<message>
<source>Rasters need rasterio or GDAL. Run: pip install rasterio</source>
<translation>Rasters exigem rasterio ou GDAL. Execute: pip install rasterio</translation>
</message>
<message>
<source>Rasters of classes</source>
<translation>Rasters de classes</translation>
</message>
<message>
<source>Rasters of codes, such as soil type or land use, whose numbers have no order. A class that no sample lies in is mapped like the average of the others, and less surely.</source>
<translation>Rasters de códigos, como tipo de solo ou uso da terra, cujos números não têm ordem. Uma classe sem nenhuma amostra é mapeada como a média das outras, e com menos certeza.</translation>
</message>
<message>
<source>Rasters that it may follow</source>
<translation>Rasters que ele pode seguir</translation>
</message>
<message>
<source>Raw values</source>
<translation>Valores originais</translation>
</message>
<message>
<source>Read</source>
<translation>Medida</translation>
</message>
<message>
<source>Reading the samples…</source>
<translation>Lendo as amostras…</translation>
</message>
<message>
<source>Reading {path} needs pyogrio. Run: pip install pyogrio. Or save it as GeoJSON, or as CSV if it holds points.</source>
<translation>A leitura de {path} exige o pyogrio. Execute: pip install pyogrio. Ou salve-o como GeoJSON, ou como CSV se ele contém pontos.</translation>
</message>
<message>
<source>Readings, with gaps filled</source>
<translation>Leituras, com as falhas preenchidas</translation>
</message>
<message>
<source>Realisations</source>
<translation>Realizações</translation>
</message>
<message>
<source>Reconcile production</source>
<translation>Reconciliar a produção</translation>
</message>
<message>
<source>Reconciliation</source>
<translation>Reconciliação</translation>
</message>
<message>
<source>Recoverable reserves</source>
<translation>Reservas recuperáveis</translation>
</message>
<message>
<source>Recoverable reserves of {name}, in blocks of {size:g}</source>
<translation>Reservas recuperáveis de {name}, em blocos de {size:g}</translation>
</message>
<message>
<source>Recovery</source>
<translation>Recuperação</translation>
</message>
<message>
<source>Recovery, from 0 to 1</source>
<translation>Recuperação, de 0 a 1</translation>
</message>
<message>
<source>Redo</source>
<translation>Refazer</translation>
</message>
<message>
<source>Regression fields</source>
<translation>Campos da regressão</translation>
</message>
<message>
<source>Reinstall QGIS from its official installer, which includes what is needed.</source>
<translation>Reinstale o QGIS com o instalador oficial, que inclui o necessário.</translation>
</message>
<message>
<source>Related dates need their field. Choose it in "A map for each value of".</source>
<translation>Datas relacionadas precisam do seu campo. Escolha-o em "Um mapa para cada valor de".</translation>
</message>
<message>
<source>Relative difference</source>
<translation>Diferença relativa</translation>
</message>
<message>
<source>Remove this structure</source>
<translation>Remover esta estrutura</translation>
</message>
<message>
<source>Repeated collars, of which the first was used</source>
<translation>Bocas repetidas, das quais se usou a primeira</translation>
</message>
<message>
<source>Repeated intervals, which count once</source>
<translation>Intervalos repetidos, que contam uma só vez</translation>
</message>
<message>
<source>Repeated survey depths, of which the first was used</source>
<translation>Profundidades de desvio repetidas, das quais se usou a primeira</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>Report on the blocks</source>
<translation>Relatório dos blocos</translation>
</message>
<message>
<source>Report on {map}</source>
<translation>Relatório de {map}</translation>
</message>
<message>
<source>Reserves are already in tonnes.</source>
<translation>As reservas já estão em toneladas.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Resíduos</translation>
</message>
<message>
<source>Resource classes</source>
<translation>Classes de recursos</translation>
</message>
<message>
<source>Resource classes of {name}</source>
<translation>Classes de recursos de {name}</translation>
</message>
<message>
<source>Resource classes rest on ordinary kriging, so METHOD must be Kriging(), with a model at most.</source>
<translation>As classes de recursos se baseiam na krigagem ordinária, e por isso METHOD deve ser Kriging(), no máximo com um modelo.</translation>
</message>
<message>
<source>Resource statement</source>
<translation>Declaração de recursos</translation>
</message>
<message>
<source>Resource statement of {name}</source>
<translation>Declaração de recursos de {name}</translation>
</message>
<message>
<source>Resources</source>
<translation>Recursos</translation>
</message>
<message>
<source>Right</source>
<translation>Acerto</translation>
</message>
<message>
<source>River axis</source>
<translation>Eixo do rio</translation>
</message>
<message>
<source>River banks</source>
<translation>Margens do rio</translation>
</message>
<message>
<source>Rock type</source>
<translation>Tipo de rocha</translation>
</message>
<message>
<source>Rock type, in the lithology</source>
<translation>Tipo de rocha, na litologia</translation>
</message>
<message>
<source>Rock types, fault blocks or other zones. Each is estimated from its own samples, with its own variogram unless one is given. Outside them there is no data.</source>
<translation>Tipos de rocha, blocos de falha ou outras zonas. Cada um é estimado com as suas próprias amostras, e com o seu próprio variograma se nenhum for informado. Fora deles não há dados.</translation>
</message>
<message>
<source>Rodogram</source>
<translation>Rodograma</translation>
</message>
<message>
<source>Roll</source>
<translation>Rotação</translation>
</message>
<message>
<source>Row</source>
<translation>Linha</translation>
</message>
<message>
<source>Row {row} has "{x}" as its longitude and "{y}" as its latitude. Correct their letters, or check X_FIELD and Y_FIELD.</source>
<translation>A linha {row} tem "{x}" como longitude e "{y}" como latitude. Corrija as letras, ou verifique X_FIELD e Y_FIELD.</translation>
</message>
<message>
<source>Rows of LITHOLOGY left out, since their depths are missing or not in order</source>
<translation>Linhas de LITHOLOGY descartadas, pois suas profundidades faltam ou estão fora de ordem</translation>
</message>
<message>
<source>Rows of the text file that QGIS left out, since it can't read their coordinates: {count}. If they are samples, correct them and load it again.</source>
<translation>Linhas do arquivo de texto que o QGIS descartou por não conseguir ler as coordenadas: {count}. Se forem amostras, corrija-as e carregue o arquivo de novo.</translation>
</message>
<message>
<source>Rows of {name} that are titles, units or notes, skipped: {count}.</source>
<translation>Linhas de {name} que são títulos, unidades ou notas, ignoradas: {count}.</translation>
</message>
<message>
<source>Rows skipped for an empty "{name}": {count}.</source>
<translation>Linhas ignoradas por terem "{name}" vazio: {count}.</translation>
</message>
<message>
<source>Rows whose "{name}" is not a possible date, such as "{text}": {count}. They are grouped by that text, after the dates. If they are mistakes, correct them.</source>
<translation>Linhas cujo "{name}" não é uma data possível, como "{text}": {count}. Elas são agrupadas por esse texto, depois das datas. Se forem enganos, corrija-as.</translation>
</message>
<message>
<source>Rows whose latitude and longitude are swapped, and were read as their letters say: {count}. Counting the samples from 1, they are: {rows}.</source>
<translation>Linhas com latitude e longitude trocadas, que foram lidas conforme as suas letras: {count}. Contando as amostras a partir de 1, são elas: {rows}.</translation>
</message>
<message>
<source>Rows with the same value are added up, and dates sort as dates.</source>
<translation>As linhas com o mesmo valor são somadas, e as datas são ordenadas como datas.</translation>
</message>
<message>
<source>Run "{command}".</source>
<translation>Execute "{command}".</translation>
</message>
<message>
<source>Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.</source>
<translation>Execute o OSGeo4W Setup, escolha Advanced Install e adicione {packages}.</translation>
</message>
<message>
<source>R² of the multiple regression</source>
<translation>R² da regressão múltipla</translation>
</message>
<message>
<source>SAMPLE_DOMAIN_FIELD takes its place.</source>
<translation>SAMPLE_DOMAIN_FIELD toma o seu lugar.</translation>
</message>
<message>
<source>SECONDARY needs a value field. Set SECONDARY_FIELD.</source>
<translation>SECONDARY precisa de um campo de valor. Defina SECONDARY_FIELD.</translation>
</message>
<message>
<source>SECTORS is {count}. Use 1, 4 or 8.</source>
<translation>SECTORS é {count}. Use 1, 4 ou 8.</translation>
</message>
<message>
<source>SMOOTHING is {value:g}. Use 0 or more.</source>
<translation>SMOOTHING é {value:g}. Use 0 ou mais.</translation>
</message>
<message>
<source>SMU, selective mining unit, change of support, uniform conditioning, ore, tonnage</source>
<translation>SMU, unidade seletiva de lavra, mudança de suporte, condicionamento uniforme, minério, tonelagem</translation>
</message>
<message>
<source>SOFT_BOUNDARY can't be negative. Use 0 for hard boundaries.</source>
<translation>SOFT_BOUNDARY não pode ser negativo. Use 0 para contatos rígidos.</translation>
</message>
<message>
<source>SOFT_BOUNDARY needs domains. Set DOMAINS, or DOMAIN_FIELD.</source>
<translation>SOFT_BOUNDARY precisa de domínios. Defina DOMAINS, ou DOMAIN_FIELD.</translation>
</message>
<message>
<source>SUB_POINTS takes its place.</source>
<translation>SUB_POINTS toma o seu lugar.</translation>
</message>
<message>
<source>SUB_POINTS takes up to three whole numbers, such as 4; 4; 2.</source>
<translation>SUB_POINTS aceita até três números inteiros, como 4; 4; 2.</translation>
</message>
<message>
<source>Sample data</source>
<translation>Dados de exemplo</translation>
</message>
<message>
<source>Samples</source>
<translation>Amostras</translation>
</message>
<message>
<source>Samples added from the second layer: {count}.</source>
<translation>Amostras adicionadas da segunda camada: {count}.</translation>
</message>
<message>
<source>Samples are held out one at a time. To use it, change SCHEME.</source>
<translation>As amostras são retiradas uma de cada vez. Para usá-lo, mude SCHEME.</translation>
</message>
<message>
<source>Samples at one place</source>
<translation>Amostras no mesmo local</translation>
</message>
<message>
<source>Samples at one place differ in "{name}", such as {first} and {later}, so readings from different times were merged. To map one time, filter the layer by that field.</source>
<translation>Amostras de um mesmo local diferem em "{name}", como {first} e {later}, então leituras de momentos diferentes foram unidas. Para mapear um só momento, filtre a camada por esse campo.</translation>
</message>
<message>
<source>Samples at which "{lower}" is above "{upper}": {count}. Check them; the maps keep the order there too.</source>
<translation>Amostras em que "{lower}" está acima de "{upper}": {count}. Verifique-as; os mapas mantêm a ordem também ali.</translation>
</message>
<message>
<source>Samples beyond their limits: {count} of {total}, by up to {most}. The map keeps to the limits. Check that the values have the unit and the datum of {rasters}.</source>
<translation>Amostras além dos seus limites: {count} de {total}, em até {most}. O mapa respeita os limites. Verifique se os valores têm a unidade e o datum de {rasters}.</translation>
</message>
<message>
<source>Samples cut: {count} of {total}. That takes {share:.1%} off the samples' metal.</source>
<translation>Amostras cortadas: {count} de {total}. Isso tira {share:.1%} do metal das amostras.</translation>
</message>
<message>
<source>Samples in clusters get less weight. If the means differ much, the sampling favoured high or low values, and the declustered one is the better estimate.</source>
<translation>Amostras agrupadas recebem menos peso. Se as médias diferem muito, a amostragem favoreceu valores altos ou baixos, e a média desagrupada é a melhor estimativa.</translation>
</message>
<message>
<source>Samples left out of the scores, for lack of neighbours or raster data: {count}.</source>
<translation>Amostras fora dos indicadores, por falta de vizinhos ou de dados de raster: {count}.</translation>
</message>
<message>
<source>Samples lowered to the cap of {cap:g}: {count}. That takes {share:.1%} off their sum.</source>
<translation>Amostras rebaixadas ao teor de capeamento de {cap:g}: {count}. Isso tira {share:.1%} da soma.</translation>
</message>
<message>
<source>Samples outside all the domains: {count}, such as at ({x:.10g}, {y:.10g}).</source>
<translation>Amostras fora de todos os domínios: {count}, como em ({x:.10g}, {y:.10g}).</translation>
</message>
<message>
<source>Samples selected on the map: {count}.</source>
<translation>Amostras selecionadas no mapa: {count}.</translation>
</message>
<message>
<source>Samples skipped because another variable has no data there: {count}.</source>
<translation>Amostras ignoradas porque outra variável não tem dado no local: {count}.</translation>
</message>
<message>
<source>Samples skipped for a NULL, NaN, infinite or empty value or geometry: {count}.</source>
<translation>Amostras ignoradas por valor ou geometria NULL, NaN, infinito ou vazio: {count}.</translation>
</message>
<message>
<source>Samples stop being alike at about {reach}, and {share:.0%} of their variation is already there between the closest.</source>
<translation>As amostras deixam de ser parecidas a cerca de {reach}, e {share:.0%} de sua variação já existe entre as mais próximas.</translation>
</message>
<message>
<source>Samples that are blank in "{field}": {count}. They are estimated as a domain of their own, "{name}". If they belong to another, fill it in.</source>
<translation>Amostras em branco em "{field}": {count}. Elas são estimadas como um domínio próprio, "{name}". Se pertencem a outro, preencha o campo.</translation>
</message>
<message>
<source>Samples that are only bounds ({count}) can't be tested, so beyond their limits the error may be larger.</source>
<translation>As amostras censuradas ({count}) não podem ser testadas, e por isso o erro pode ser maior além dos seus limites.</translation>
</message>
<message>
<source>Samples that lie on a line of BARRIERS: {count}, such as at ({x:.10g}, {y:.10g}). Each counts on the side whose values are more like its own. To choose the side yourself, move it off the line.</source>
<translation>Amostras que estão sobre uma linha de BARRIERS: {count}, como em ({x:.10g}, {y:.10g}). Cada uma conta no lado cujos valores mais se parecem com o seu. Para escolher o lado, tire-a de cima da linha.</translation>
</message>
<message>
<source>Samples that lie outside the mask or within a barrier: {count}. Each counts on the nearest shore's side. The farthest is {gap} from it, at ({x:.10g}, {y:.10g}).</source>
<translation>Amostras que estão fora da máscara ou dentro de uma barreira: {count}. Cada uma conta no lado da margem mais próxima. A mais distante está a {gap} dela, em ({x:.10g}, {y:.10g}).</translation>
</message>
<message>
<source>Samples that look like mistakes</source>
<translation>Amostras que parecem enganos</translation>
</message>
<message>
<source>Samples that repeat another's very value a hair away from it, and so count with it as one: {count}.</source>
<translation>Amostras que repetem o valor exato de outra a uma distância ínfima, e por isso contam com ela como uma só: {count}.</translation>
</message>
<message>
<source>Samples that their neighbours contradict, and that may be mistakes: {count}. They were kept, and one mistake can spoil a whole map. Check these first: {samples}. Correct them, or set OUTLIERS to leave them out.</source>
<translation>Amostras que suas vizinhas contradizem e que podem ser enganos: {count}. Elas foram mantidas, e um só engano pode estragar um mapa inteiro. Verifique primeiro estas: {samples}. Corrija-as, ou defina OUTLIERS para deixá-las de fora.</translation>
</message>
<message>
<source>Samples that their neighbours contradict, left out as likely mistakes: {count}. Check that they are no true extremes: {samples}.</source>
<translation>Amostras que suas vizinhas contradizem, deixadas de fora como prováveis enganos: {count}. Verifique se não são extremos reais: {samples}.</translation>
</message>
<message>
<source>Samples that were held out</source>
<translation>Amostras deixadas de fora</translation>
</message>
<message>
<source>Samples this near to a domain count in it too. With 0, boundaries are hard.</source>
<translation>As amostras a até esta distância de um domínio também contam nele. Com 0, os contatos são rígidos.</translation>
</message>
<message>
<source>Samples very far from all the others: {count}, such as ({x:.10g}, {y:.10g}). They stretch the map. If they are mistakes or a row of totals, filter them out.</source>
<translation>Amostras muito distantes de todas as outras: {count}, como ({x:.10g}, {y:.10g}). Elas esticam o mapa. Se forem erros ou uma linha de totais, filtre-as.</translation>
</message>
<message>
<source>Samples whose parts miss that sum by over {share:.0%}: {count}. Check them.</source>
<translation>Amostras cujas partes diferem dessa soma em mais de {share:.0%}: {count}. Verifique-as.</translation>
</message>
<message>
<source>Samples with a thickness of 0 and no grade were skipped: {count}. Give them a grade of 0, or the vein will not thin out towards them.</source>
<translation>Amostras com espessura 0 e sem teor foram ignoradas: {count}. Dê a elas um teor de 0, ou o veio não afinará na direção delas.</translation>
</message>
<message>
<source>Samples with an impossible longitude or latitude: {count}, such as ({x:.8g}, {y:.8g}). Until they are corrected or filtered out, all the degrees are taken as plane coordinates, and distances are wrong.</source>
<translation>Amostras com longitude ou latitude impossível: {count}, como ({x:.8g}, {y:.8g}). Até que sejam corrigidas ou filtradas, todos os graus são tomados como coordenadas planas, e as distâncias ficam erradas.</translation>
</message>
<message>
<source>Samples with this value, such as -9999, are skipped.</source>
<translation>Amostras com este valor, como -9999, são ignoradas.</translation>
</message>
<message>
<source>Samples within it (%)</source>
<translation>Amostras dentro dele (%)</translation>
</message>
<message>
<source>Samples without "{field}", for which "{raster}" is read: {count}.</source>
<translation>Amostras sem "{field}", para as quais "{raster}" é lido: {count}.</translation>
</message>
<message>
<source>Samples without a value of "{name}": {count}. They get the one that its regression on the main grade expects.</source>
<translation>Amostras sem valor de "{name}": {count}. Elas recebem o valor esperado pela regressão sobre o teor principal.</translation>
</message>
<message>
<source>Samples without an error in "{name}", which count as exact: {count}. If they are not, fill it in.</source>
<translation>Amostras sem erro em "{name}", que contam como exatas: {count}. Se não forem exatas, preencha o erro.</translation>
</message>
<message>
<source>Samples {spacing:g} apart would tell less about a block than one sample in it. Lower CONTROL_SPACING to that of grade control.</source>
<translation>Amostras espaçadas de {spacing:g} informariam menos sobre um bloco do que uma única amostra dentro dele. Reduza CONTROL_SPACING para a malha do controle de teor.</translation>
</message>
<message>
<source>Samples' own drift values</source>
<translation>Valores de deriva das próprias amostras</translation>
</message>
<message>
<source>Save in</source>
<translation>Salvar em</translation>
</message>
<message>
<source>Save one map of a series</source>
<translation>Salvar um mapa de uma série</translation>
</message>
<message>
<source>Save one map of a series…</source>
<translation>Salvar um mapa de uma série…</translation>
</message>
<message>
<source>Save the model</source>
<translation>Salvar o modelo</translation>
</message>
<message>
<source>Saves one date of a series, or one band of any raster, as a raster by itself. It keeps its name and its verdict, and its colours change where the layer's do. Nothing is computed again.</source>
<translation>Salva uma data de uma série, ou uma banda de qualquer raster, como um raster à parte. Ele mantém o nome e o veredito, e suas cores mudam onde mudam as da camada. Nada é recalculado.</translation>
</message>
<message>
<source>Save…</source>
<translation>Salvar…</translation>
</message>
<message>
<source>Says how much is in each lease, field or other polygon, give or take. The whole polygon is kriged as one block, which gives its mean and its total with a standard error. In three dimensions, a zone is the part of the samples' hull that lies below its polygon.</source>
<translation>Diz quanto há em cada concessão, talhão ou outro polígono, com a margem de erro. O polígono inteiro é krigado como um só bloco, o que dá a sua média e o seu total com um erro padrão. Em três dimensões, uma zona é a parte da envoltória das amostras que fica abaixo do seu polígono.</translation>
</message>
<message>
<source>Search azimuth</source>
<translation>Azimute da busca</translation>
</message>
<message>
<source>Search dip</source>
<translation>Mergulho da busca</translation>
</message>
<message>
<source>Search radius</source>
<translation>Raio de busca</translation>
</message>
<message>
<source>Search radius across the azimuth</source>
<translation>Raio de busca transversal ao azimute</translation>
</message>
<message>
<source>Search radius along the third axis</source>
<translation>Raio de busca ao longo do terceiro eixo</translation>
</message>
<message>
<source>Search roll</source>
<translation>Rotação da busca</translation>
</message>
<message>
<source>Second field</source>
<translation>Segundo campo</translation>
</message>
<message>
<source>Secondary</source>
<translation>Secundária</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Campos secundários</translation>
</message>
<message>
<source>Secondary layer</source>
<translation>Camada secundária</translation>
</message>
<message>
<source>Secondary rasters</source>
<translation>Rasters secundários</translation>
</message>
<message>
<source>Section</source>
<translation>Seção</translation>
</message>
<message>
<source>Section line</source>
<translation>Linha da seção</translation>
</message>
<message>
<source>Section of {name}</source>
<translation>Seção de {name}</translation>
</message>
<message>
<source>Sectors do nothing with all samples. Set MAX_POINTS or MAX_PER_SECTOR.</source>
<translation>Setores não têm efeito com todas as amostras. Informe MAX_POINTS ou MAX_PER_SECTOR.</translation>
</message>
<message>
<source>Sectors take neighbours from all sides, which helps with clusters and survey lines. In three dimensions, 8 are octants.</source>
<translation>Os setores tomam vizinhos de todos os lados, o que ajuda com agrupamentos e linhas de levantamento. Em três dimensões, 8 são octantes.</translation>
</message>
<message>
<source>See in the swaths where they differ, and lower MAX_POINTS or MAX_DISTANCE.</source>
<translation>Veja nas faixas onde elas diferem, e reduza MAX_POINTS ou MAX_DISTANCE.</translation>
</message>
<message>
<source>Select a block model in the Layers panel first.</source>
<translation>Selecione antes um modelo de blocos no painel Camadas.</translation>
</message>
<message>
<source>Select them on the map</source>
<translation>Selecioná-las no mapa</translation>
</message>
<message>
<source>Selected only</source>
<translation>Só as selecionadas</translation>
</message>
<message>
<source>Semivariogram</source>
<translation>Semivariograma</translation>
</message>
<message>
<source>Separation to the east</source>
<translation>Separação a leste</translation>
</message>
<message>
<source>Separation to the north</source>
<translation>Separação ao norte</translation>
</message>
<message>
<source>Set LAYER to one of the layers in {path}: {names}.</source>
<translation>Defina LAYER como uma das camadas de {path}: {names}.</translation>
</message>
<message>
<source>Set to half of a lower limit, or to an upper one</source>
<translation>Trocadas pela metade de um limite inferior, ou por um limite superior</translation>
</message>
<message>
<source>Set to the limit</source>
<translation>Trocadas pelo limite</translation>
</message>
<message>
<source>Settings</source>
<translation>Configurações</translation>
</message>
<message>
<source>Several samples at the same, or nearly the same, place are replaced by this value.</source>
<translation>Várias amostras no mesmo local, ou quase, são substituídas por este valor.</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Share</source>
<translation>Proporção</translation>
</message>
<message>
<source>Share below (%)</source>
<translation>Proporção acumulada (%)</translation>
</message>
<message>
<source>Share below, as sampled</source>
<translation>Proporção abaixo, nas amostras</translation>
</message>
<message>
<source>Share below, if normal</source>
<translation>Proporção abaixo, se normal</translation>
</message>
<message>
<source>Share indicated</source>
<translation>Proporção indicada</translation>
</message>
<message>
<source>Share inferred</source>
<translation>Proporção inferida</translation>
</message>
<message>
<source>Share measured</source>
<translation>Proporção medida</translation>
</message>
<message>
<source>Share of the samples (%)</source>
<translation>Proporção das amostras (%)</translation>
</message>
<message>
<source>Share of what they all do</source>
<translation>Parcela do efeito de todas</translation>
</message>
<message>
<source>Share on the wrong side now</source>
<translation>Parte do lado errado hoje</translation>
</message>
<message>
<source>Share on the wrong side with the new samples</source>
<translation>Parte do lado errado com as novas amostras</translation>
</message>
<message>
<source>Share right</source>
<translation>Proporção de acertos</translation>
</message>
<message>
<source>Share right from the nearest sample</source>
<translation>Proporção de acertos da amostra mais próxima</translation>
</message>
<message>
<source>Share that reached the cutoff</source>
<translation>Proporção que atingiu o corte</translation>
</message>
<message>
<source>Share unclassified</source>
<translation>Proporção não classificada</translation>
</message>
<message>
<source>Share where {name} ≥ {level:.10g}</source>
<translation>Proporção com {name} ≥ {level:.10g}</translation>
</message>
<message>
<source>Sharp bends, which may be mistakes in the survey, and were kept</source>
<translation>Curvas bruscas, que podem ser enganos nas medidas de desvio, e foram mantidas</translation>
</message>
<message>
<source>Sheet</source>
<translation>Prancha</translation>
</message>
<message>
<source>Sheet of {map}</source>
<translation>Prancha de {map}</translation>
</message>
<message>
<source>Short composites were merged down their holes, to a length of about {length:.3g}.</source>
<translation>As compostas curtas foram unidas ao longo dos furos, até um comprimento de cerca de {length:.3g}.</translation>
</message>
<message>
<source>Short-term factor</source>
<translation>Fator de curto prazo</translation>
</message>
<message>
<source>Short-term plan</source>
<translation>Plano de curto prazo</translation>
</message>
<message>
<source>Short-term plan over long-term model</source>
<translation>Plano de curto prazo sobre modelo de longo prazo</translation>
</message>
<message>
<source>Show the bench above</source>
<translation>Mostrar a bancada acima</translation>
</message>
<message>
<source>Show the bench below</source>
<translation>Mostrar a bancada abaixo</translation>
</message>
<message>
<source>Showing the bench from {0:.10g} to {1:.10g}.</source>
<translation>Mostrando a bancada de {0:.10g} a {1:.10g}.</translation>
</message>
<message>
<source>Sill or slope</source>
<translation>Patamar ou inclinação</translation>
</message>
<message>
<source>Simple</source>
<translation>Simples</translation>
</message>
<message>
<source>Simple kriging</source>
<translation>Krigagem simples</translation>
</message>
<message>
<source>Simple kriging with local means</source>
<translation>Krigagem simples com médias locais</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulação</translation>
</message>
<message>
<source>Single map</source>
<translation>Mapa avulso</translation>
</message>
<message>
<source>Sites for new samples</source>
<translation>Locais para novas amostras</translation>
</message>
<message>
<source>Skewness</source>
<translation>Assimetria</translation>
</message>
<message>
<source>Skip</source>
<translation>Ignorar</translation>
</message>
<message>
<source>Skipped</source>
<translation>Ignoradas</translation>
</message>
<message>
<source>Slope</source>
<translation>Inclinação</translation>
</message>
<message>
<source>Slope of regression</source>
<translation>Inclinação da regressão</translation>
</message>
<message>
<source>Smallest patch, in cells</source>
<translation>Menor mancha, em células</translation>
</message>
<message>
<source>Smelter site</source>
<translation>Área da fundição</translation>
</message>
<message>
<source>Smooth the lines</source>
<translation>Suavizar as linhas</translation>
</message>
<message>
<source>Smoothing (b)</source>
<translation>Suavização (b)</translation>
</message>
<message>
<source>So nothing is classified as measured or indicated.</source>
<translation>Por isso nada é classificado como medido ou indicado.</translation>
</message>
<message>
<source>So nothing is classified as measured.</source>
<translation>Por isso nada é classificado como medido.</translation>
</message>
<message>
<source>Soft boundary</source>
<translation>Contato suave</translation>
</message>
<message>
<source>Soil samples</source>
<translation>Amostras de solo</translation>
</message>
<message>
<source>Some targets ({share:.0%}) are far from all the samples, so their estimates are guesswork. Check that they are the right points, and their CRS.</source>
<translation>Alguns alvos ({share:.0%}) estão longe de todas as amostras, e por isso suas estimativas são palpites. Verifique se são os pontos certos, e o SRC deles.</translation>
</message>
<message>
<source>Soundings</source>
<translation>Pontos batimétricos</translation>
</message>
<message>
<source>Spatial block size</source>
<translation>Tamanho do bloco espacial</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Blocos espaciais</translation>
</message>
<message>
<source>Square roots</source>
<translation>Raízes quadradas</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Desvio-padrão</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erro padrão</translation>
</message>
<message>
<source>Standard error of the mean</source>
<translation>Erro padrão da média</translation>
</message>
<message>
<source>Standard error of the total</source>
<translation>Erro padrão do total</translation>
</message>
<message>
<source>Standardised</source>
<translation>Padronizada</translation>
</message>
<message>
<source>Start from a block model.</source>
<translation>Comece por um modelo de blocos.</translation>
</message>
<message>
<source>Statistics</source>
<translation>Estatísticas</translation>
</message>
<message>
<source>Statistics of {name}</source>
<translation>Estatísticas de {name}</translation>
</message>
<message>
<source>Stop</source>
<translation>Parar</translation>
</message>
<message>
<source>Stripping ratio</source>
<translation>Relação estéril/minério</translation>
</message>
<message>
<source>Student's test says whether the samples can have this mean.</source>
<translation>O teste de Student diz se as amostras podem ter esta média.</translation>
</message>
<message>
<source>Sub-points, such as 4; 4; 2</source>
<translation>Subpontos, como 4; 4; 2</translation>
</message>
<message>
<source>Sum of negative weights</source>
<translation>Soma dos pesos negativos</translation>
</message>
<message>
<source>Sums a raster of block estimates to a mean and a quantity, for the whole area or for each zone. For a map of depths or thicknesses, the quantity is the volume. With their interpolation variance it also gives the variance of the deposit, which says how much the values vary, not how sure the mean is.</source>
<translation>Resume um raster de blocos estimados em uma média e uma quantidade, para toda a área ou para cada zona. Em um mapa de profundidades ou espessuras, a quantidade é o volume. Com a variância de interpolação, dá também a variância do depósito, que indica quanto os valores variam, e não a certeza da média.</translation>
</message>
<message>
<source>Supposed mean</source>
<translation>Média suposta</translation>
</message>
<message>
<source>Surfaces from the top down</source>
<translation>Superfícies de cima para baixo</translation>
</message>
<message>
<source>Survey rows left out, for a missing or impossible number</source>
<translation>Medidas de desvio deixadas de fora, por um número ausente ou impossível</translation>
</message>
<message>
<source>Surveys</source>
<translation>Medidas de desvio</translation>
</message>
<message>
<source>Surveys of holes that have no collar</source>
<translation>Medidas de desvio de furos que não têm boca</translation>
</message>
<message>
<source>Suspect samples</source>
<translation>Amostras suspeitas</translation>
</message>
<message>
<source>Swaths</source>
<translation>Faixas</translation>
</message>
<message>
<source>TARGETS has no points. Check its selection and filter.</source>
<translation>TARGETS não tem pontos. Confira a seleção e o filtro.</translation>
</message>
<message>
<source>TARGETS must hold points. Make some with "Points along geometry" or "Centroids".</source>
<translation>TARGETS deve conter pontos. Crie-os com "Pontos ao longo da geometria" ou "Centroides".</translation>
</message>
<message>
<source>TEMPLATE sets the grid.</source>
<translation>TEMPLATE define a grade.</translation>
</message>
<message>
<source>TERMS is {terms}. Use 1 to {most}; 30 is usual.</source>
<translation>TERMS é {terms}. Use de 1 a {most}; o usual é 30.</translation>
</message>
<message>
<source>THICKNESS_FIELD must be 0 or more at every sample, and not always 0, but "{name}" is blank or negative at {count}. Fill those in, or filter them out.</source>
<translation>THICKNESS_FIELD deve ser 0 ou mais em toda amostra, e nem sempre 0, mas "{name}" está em branco ou é negativo em {count}. Preencha-as, ou filtre-as.</translation>
</message>
<message>
<source>THICKNESS_FIELD takes its place.</source>
<translation>THICKNESS_FIELD toma o seu lugar.</translation>
</message>
<message>
<source>TOLERANCE must be from 0 to 0.1. Use 0 for exact results.</source>
<translation>TOLERANCE deve estar entre 0 e 0.1. Use 0 para resultados exatos.</translation>
</message>
<message>
<source>TOPOGRAPHY is typically {distance} above the collars.</source>
<translation>TOPOGRAPHY fica tipicamente {distance} acima das bocas dos furos.</translation>
</message>
<message>
<source>TOPOGRAPHY is typically {distance} below the collars.</source>
<translation>TOPOGRAPHY fica tipicamente {distance} abaixo das bocas dos furos.</translation>
</message>
<message>
<source>Table of blocks</source>
<translation>Tabela de blocos</translation>
</message>
<message>
<source>Tabloid</source>
<translation>Tabloide</translation>
</message>
<message>
<source>Tabulates and plots tonnage, grade, metal and benefit against the cutoff. Give it one source: samples with a block size, an estimated raster, or the tonnage and metal of Recoverable reserves. With the actual production of zones, it also reconciles the two. With samples and domains, each domain has its own weights, histogram and change of support.</source>
<translation>Tabela e traça tonelagem, teor, metal e benefício em função do teor de corte. Informe uma só fonte: amostras com um tamanho de bloco, um raster estimado, ou a tonelagem e o metal de Reservas recuperáveis. Com a produção real de zonas, faz também a reconciliação. Com amostras e domínios, cada domínio tem os seus próprios pesos, histograma e mudança de suporte.</translation>
</message>
<message>
<source>Taking it the other way changes the totals by under 5%.</source>
<translation>Tratá-lo do outro modo muda os totais em menos de 5%.</translation>
</message>
<message>
<source>Target points</source>
<translation>Pontos-alvo</translation>
</message>
<message>
<source>Targets left NULL, for lack of a place, of neighbours or of raster data: {count}.</source>
<translation>Alvos deixados como NULL, por falta de local, de vizinhos ou de dados de raster: {count}.</translation>
</message>
<message>
<source>Template raster</source>
<translation>Raster de referência</translation>
</message>
<message>
<source>Term</source>
<translation>Termo</translation>
</message>
<message>
<source>Terrain</source>
<translation>Terreno</translation>
</message>
<message>
<source>Test field</source>
<translation>Campo de teste</translation>
</message>
<message>
<source>Test layer</source>
<translation>Camada de teste</translation>
</message>
<message>
<source>Testing whether that predicts better…</source>
<translation>Testando se isso prevê melhor…</translation>
</message>
<message>
<source>Text beneath the map</source>
<translation>Texto abaixo do mapa</translation>
</message>
<message>
<source>That gives over {most} lags. Use a lag width of {width:.3g} or more.</source>
<translation>Isso gera mais de {most} passos. Use um passo de {width:.3g} ou mais.</translation>
</message>
<message>
<source>That is as it should be, for this many samples.</source>
<translation>É o que se espera com este número de amostras.</translation>
</message>
<message>
<source>That is by this model, which follows the dots:</source>
<translation>Isso segundo este modelo, que acompanha os pontos:</translation>
</message>
<message>
<source>That is for the cells of this map.</source>
<translation>Isso vale para as células deste mapa.</translation>
</message>
<message>
<source>That is hardly worth a trip: so few add little to the samples that there are.</source>
<translation>Isso mal vale a viagem: tão poucas acrescentam pouco às amostras que já existem.</translation>
</message>
<message>
<source>That is only for the ground among the samples, which is {share:.0%} of this map.</source>
<translation>Isso só vale para a área entre as amostras, que é {share:.0%} deste mapa.</translation>
</message>
<message>
<source>That is right for a pit or for holes drilled underground. Otherwise check the unit and the datum of its heights.</source>
<translation>Isso está certo para uma cava ou para furos subterrâneos. Caso contrário, confira a unidade e o datum das altitudes.</translation>
</message>
<message>
<source>That makes over 5 million composites. Raise LENGTH or BENCH_HEIGHT.</source>
<translation>Isso dá mais de 5 milhões de compostas. Aumente LENGTH ou BENCH_HEIGHT.</translation>
</message>
<message>
<source>That makes {count:.0f} levels, and the limit is {most}. Give fewer LEVELS, or a larger INTERVAL.</source>
<translation>Isso dá {count:.0f} níveis, e o limite é {most}. Informe menos LEVELS, ou um INTERVAL maior.</translation>
</message>
<message>
<source>That makes {count:.3g} blocks in {benches:.0f} benches, and the limits are 500 million and {most}. Raise BLOCK_SIZE, for example to {sizes}.</source>
<translation>Isso dá {count:.3g} blocos em {benches:.0f} bancadas, e os limites são 500 milhões e {most}. Aumente BLOCK_SIZE, por exemplo para {sizes}.</translation>
</message>
<message>
<source>That makes {count} bands, and the limit is {most}. Use fewer benches, cutoffs or realisations.</source>
<translation>Isso dá {count} bandas, e o limite é {most}. Use menos bancadas, teores de corte ou realizações.</translation>
</message>
<message>
<source>That makes {count} maps, and the limit is {most}. Choose fewer FIELDS, or a GROUP_FIELD with fewer values, or set GROUP_DATES_BY.</source>
<translation>Isso dá {count} mapas, e o limite é {most}. Escolha menos FIELDS, ou um GROUP_FIELD com menos valores, ou defina GROUP_DATES_BY.</translation>
</message>
<message>
<source>That rules out a mean of {0}.</source>
<translation>Isso exclui uma média de {0}.</translation>
</message>
<message>
<source>That was measured on {count} other samples.</source>
<translation>Isso foi medido em {count} outras amostras.</translation>
</message>
<message>
<source>That was measured on {count} samples, each estimated without its fold.</source>
<translation>Isso foi medido em {count} amostras, cada uma estimada sem a sua partição.</translation>
</message>
<message>
<source>That was measured on {count} samples, each estimated without its hole.</source>
<translation>Isso foi medido em {count} amostras, cada uma estimada sem o seu furo.</translation>
</message>
<message>
<source>That was measured on {count} samples, each estimated without itself.</source>
<translation>Isso foi medido em {count} amostras, cada uma estimada sem ela mesma.</translation>
</message>
<message>
<source>The 90% intervals held {cover:.0%} of the samples: {low:.0%} where the estimate is low, {middle:.0%} where it is middling, and {high:.0%} where it is high.</source>
<translation>Os intervalos de 90% contiveram {cover:.0%} das amostras: {low:.0%} onde a estimativa é baixa, {middle:.0%} onde é média e {high:.0%} onde é alta.</translation>
</message>
<message>
<source>The Brier score judges the probability of reaching each of these values.</source>
<translation>O escore de Brier avalia a probabilidade de atingir cada um destes valores.</translation>
</message>
<message>
<source>The CHOICE to repeat follows none of them. To try them, leave it empty.</source>
<translation>A escolha a repetir, em CHOICE, não segue nenhum deles. Para testá-los, deixe-a vazia.</translation>
</message>
<message>
<source>The Command Prompt would misread {text}. Simplify that name or filter, or copy the run as Python.</source>
<translation>O Prompt de Comando interpretaria mal {text}. Simplifique esse nome ou filtro, ou copie a execução como Python.</translation>
</message>
<message>
<source>The Dask cluster has no workers. Start some, and run again.</source>
<translation>O cluster Dask não tem workers. Inicie alguns e execute de novo.</translation>
</message>
<message>
<source>The Dask scheduler and all its workers need the "{name}" package, and it is missing at {addresses}. Install it there, and restart them.</source>
<translation>O agendador Dask e todos os seus processos de trabalho precisam do pacote "{name}", que falta em {addresses}. Instale-o lá e reinicie-os.</translation>
</message>
<message>
<source>The FIELDS are not the parts of one whole: their sums run from {low} to {high}, and their least value is {least}. Add a field for the remainder, or leave RELATION unset.</source>
<translation>Os FIELDS não são partes de um todo: as suas somas vão de {low} a {high}, e o menor valor é {least}. Acrescente um campo para o restante, ou deixe RELATION em branco.</translation>
</message>
<message>
<source>The RMSE is that of the hidden samples. The typical error is the one to expect in the map's cells, so the two differ.</source>
<translation>O REQM é o das amostras ocultas. O erro típico é o que se espera nas células do mapa, e por isso os dois diferem.</translation>
</message>
<message>
<source>The added data set's domains and covariates are not used, since the first's hold for all the samples. To change them, give them after adding.</source>
<translation>Os domínios e as covariáveis do conjunto de dados adicionado não são usados, pois os do primeiro valem para todas as amostras. Para mudá-los, informe-os depois de adicionar.</translation>
</message>
<message>
<source>The added samples have no weights. Leave WEIGHT_FIELD unset, or merge the layers and decluster them together.</source>
<translation>As amostras adicionadas não têm pesos. Deixe WEIGHT_FIELD vazio, ou una as camadas e desagrupe-as juntas.</translation>
</message>
<message>
<source>The added samples need values. Set EXTRA_FIELD or EXTRA_VALUE, but not both.</source>
<translation>As amostras adicionadas precisam de valores. Defina EXTRA_FIELD ou EXTRA_VALUE, mas não ambos.</translation>
</message>
<message>
<source>The added samples' weights would not hold among all the samples. Add them without weights, and then decluster them together.</source>
<translation>Os pesos das amostras adicionadas não valeriam entre todas as amostras. Adicione-as sem pesos, e depois desagrupe-as juntas.</translation>
</message>
<message>
<source>The address of a Dask cluster to compute on. Its scheduler and its workers all need the jazida package.</source>
<translation>O endereço de um cluster Dask onde calcular. O agendador e todos os processos de trabalho precisam do pacote jazida.</translation>
</message>
<message>
<source>The algorithm has no grade cap. Clear CAP, under Settings.</source>
<translation>O algoritmo não tem teor de capeamento. Apague CAP, em Configurações.</translation>
</message>
<message>
<source>The area at risk is {area} ha.</source>
<translation>A área de risco é de {area} ha.</translation>
</message>
<message>
<source>The area where the probability is at least the lowest one.</source>
<translation>A área onde a probabilidade é pelo menos a mínima.</translation>
</message>
<message>
<source>The automatic fit uses the samples themselves, and usually predicts better. Least squares follows the lags; for anisotropy, give it three directions or more and a starting model with a minor axis.</source>
<translation>O ajuste automático usa as próprias amostras e costuma prever melhor. Os mínimos quadrados seguem os passos; para a anisotropia, informe três direções ou mais e um modelo inicial com eixo menor.</translation>
</message>
<message>
<source>The automatic map</source>
<translation>O mapa automático</translation>
</message>
<message>
<source>The automatic map learns its uncertainty from samples, so it knows only that of points. Set BLOCK to 1. For the means of blocks, use Kriging or Simulation with BLOCK; for their estimate alone, average a finer map.</source>
<translation>O mapa automático aprende sua incerteza com as amostras, portanto só conhece a de pontos. Defina BLOCK como 1. Para médias de blocos, use Krigagem ou Simulação com BLOCK; para obter só a estimativa, tire a média de um mapa mais fino.</translation>
</message>
<message>
<source>The automatic map takes no classes. Use Classes() instead.</source>
<translation>O mapa automático não aceita classes. Use Classes().</translation>
</message>
<message>
<source>The average of several models that the algorithms fit by themselves</source>
<translation>A média de vários modelos que os algoritmos ajustam por conta própria</translation>
</message>
<message>
<source>The best method's algorithm</source>
<translation>O algoritmo do melhor método</translation>
</message>
<message>
<source>The blocks</source>
<translation>Os blocos</translation>
</message>
<message>
<source>The blocks along the line.</source>
<translation>Os blocos ao longo da linha.</translation>
</message>
<message>
<source>The blocks have a mean of {0}, against {1} if each took its nearest sample.</source>
<translation>Os blocos têm média de {0}, contra {1} se cada um tomasse a amostra mais próxima.</translation>
</message>
<message>
<source>The blocks have a side of {size:g}.</source>
<translation>Os blocos têm lado de {size:g}.</translation>
</message>
<message>
<source>The blocks have the same DISTRIBUTION as the points.</source>
<translation>Os blocos têm a mesma DISTRIBUTION que os pontos.</translation>
</message>
<message>
<source>The blocks should follow the samples beside them. Rich blocks far from any rich sample call for a cap, for domains, or for a shorter distance.</source>
<translation>Os blocos devem seguir as amostras ao lado. Blocos ricos longe de qualquer amostra rica pedem capeamento, domínios, ou uma distância menor.</translation>
</message>
<message>
<source>The break-even cutoff is {cutoff}.</source>
<translation>O teor de corte de equilíbrio é {cutoff}.</translation>
</message>
<message>
<source>The cells of a flat map are square. Give BLOCK_SIZE one number.</source>
<translation>As células de um mapa plano são quadradas. Informe um só número em BLOCK_SIZE.</translation>
</message>
<message>
<source>The chance of being</source>
<translation>A chance de estar</translation>
</message>
<message>
<source>The chance that the class of a cell is not the one shown.</source>
<translation>A chance de que a classe de uma célula não seja a mostrada.</translation>
</message>
<message>
<source>The chance that the interval holds the true mean.</source>
<translation>A chance de o intervalo conter a média verdadeira.</translation>
</message>
<message>
<source>The chance that {name} is under {limit}</source>
<translation>A chance de {name} ser menor que {limit}</translation>
</message>
<message>
<source>The chance that {name} is {limit} or more</source>
<translation>A chance de {name} ser {limit} ou mais</translation>
</message>
<message>
<source>The class covariates have shape {shape}, and this fit needs {expected}.</source>
<translation>As covariáveis de classes têm a forma {shape}, e este ajuste precisa de {expected}.</translation>
</message>
<message>
<source>The classes</source>
<translation>As classes</translation>
</message>
<message>
<source>The classes in plan. The dots are the samples there.</source>
<translation>As classes em planta. Os pontos são as amostras ali.</translation>
</message>
<message>
<source>The classes only support a competent person's judgement, and don't replace it. They say nothing of the quality of the assays or the geology, or of whether mining would pay.</source>
<translation>As classes apenas apoiam o juízo de um profissional qualificado, e não o substituem. Elas nada dizem da qualidade das análises ou da geologia, nem se a lavra compensaria.</translation>
</message>
<message>
<source>The classes, and their samples: {classes}.</source>
<translation>As classes, e suas amostras: {classes}.</translation>
</message>
<message>
<source>The coefficient of each regression field, with its standard error and p-value.</source>
<translation>O coeficiente de cada campo da regressão, com o seu erro padrão e valor-p.</translation>
</message>
<message>
<source>The collars</source>
<translation>As bocas dos furos</translation>
</message>
<message>
<source>The collars are in degrees, and depths are not. Reproject them to a local CRS such as UTM.</source>
<translation>As bocas estão em graus, e as profundidades não. Reprojete-as para um SRC local, como UTM.</translation>
</message>
<message>
<source>The collars are where the layer's points are.</source>
<translation>As bocas ficam onde estão os pontos da camada.</translation>
</message>
<message>
<source>The collars have no CRS, so their coordinates are taken as metres.</source>
<translation>As bocas dos furos não têm SRC, então suas coordenadas são tomadas como metros.</translation>
</message>
<message>
<source>The columns of {table}: {taken}.</source>
<translation>As colunas de {table}: {taken}.</translation>
</message>
<message>
<source>The composites have the commonest length of the samples, {length:g}.</source>
<translation>As compostas têm o comprimento mais comum das amostras, {length:g}.</translation>
</message>
<message>
<source>The coordinate "{text}", in row {row} of "{name}", is not a possible latitude or longitude. Write it like 22°30'15''S, or as -22.5042.</source>
<translation>A coordenada "{text}", na linha {row} de "{name}", não é uma latitude nem uma longitude possível. Escreva-a como 22°30'15''S, ou como -22.5042.</translation>
</message>
<message>
<source>The coordinates are in "{0}" and "{1}".</source>
<translation>As coordenadas estão em "{0}" e "{1}".</translation>
</message>
<message>
<source>The coordinates, such as ({x:.8g}, {y:.8g}), don't fit the layer's CRS, {crs}. They are taken as plane coordinates, and the map may be misplaced. Check the CRS, and that X and Y are not swapped.</source>
<translation>As coordenadas, como ({x:.8g}, {y:.8g}), não condizem com o SRC da camada, {crs}. Elas são tratadas como planas, e o mapa pode ficar deslocado. Confira o SRC e se X e Y não estão trocados.</translation>
</message>
<message>
<source>The correlation with the secondary variable is {value:.3f}.</source>
<translation>A correlação com a variável secundária é {value:.3f}.</translation>
</message>
<message>
<source>The covariates are known only at the samples. Give their values at the targets too, or give DRIFT_RASTERS as rasters.</source>
<translation>As covariáveis só são conhecidas nas amostras. Informe seus valores também nos alvos, ou informe DRIFT_RASTERS como rasters.</translation>
</message>
<message>
<source>The covariates have shape {shape}, and this fit needs {expected}.</source>
<translation>As covariáveis têm a forma {shape}, e este ajuste precisa de {expected}.</translation>
</message>
<message>
<source>The cross-variogram measure pairs the value with this field.</source>
<translation>A medida do variograma cruzado emparelha o valor com este campo.</translation>
</message>
<message>
<source>The curve is that of points, which promises more than blocks can give.</source>
<translation>A curva é a de pontos, que promete mais do que os blocos podem dar.</translation>
</message>
<message>
<source>The cutoff that the zones were mined at. If left empty, the curve's first is used.</source>
<translation>O teor de corte com que as zonas foram lavradas. Se ficar vazio, usa-se o primeiro da curva.</translation>
</message>
<message>
<source>The data set has domains already. Give them only once.</source>
<translation>O conjunto de dados já tem domínios. Informe-os uma só vez.</translation>
</message>
<message>
<source>The dates in "{name}", such as {text}, were read with the day first. If they have the month first, rewrite them as 2025-12-31.</source>
<translation>As datas em "{name}", como {text}, foram lidas com o dia primeiro. Se elas trazem o mês primeiro, reescreva-as como 2025-12-31.</translation>
</message>
<message>
<source>The dates in "{name}", such as {text}, were read with the month first. If they have the day first, rewrite them as 2025-12-31.</source>
<translation>As datas em "{name}", como {text}, foram lidas com o mês primeiro. Se elas trazem o dia primeiro, reescreva-as como 2025-12-31.</translation>
</message>
<message>
<source>The declustered mean is {mean:.6g}. {terms} Hermite terms hold {share:.1%} of the variance.</source>
<translation>A média desagrupada é {mean:.6g}. {terms} termos de Hermite retêm {share:.1%} da variância.</translation>
</message>
<message>
<source>The degree of the trend in the coordinates: 1 is a tilted plane, 2 a dome or basin.</source>
<translation>O grau da tendência nas coordenadas: 1 é um plano inclinado, 2 é um domo ou uma bacia.</translation>
</message>
<message>
<source>The depth of the interval's bottom.</source>
<translation>A profundidade da base do intervalo.</translation>
</message>
<message>
<source>The depth of the interval's top.</source>
<translation>A profundidade do topo do intervalo.</translation>
</message>
<message>
<source>The depths are in feet, and the collars have no CRS, so their coordinates are taken as feet too. If those are metres, set DEPTH_UNIT to feet.</source>
<translation>As profundidades estão em pés, e as bocas dos furos não têm SRC, então suas coordenadas também são tomadas como pés. Se são metros, defina DEPTH_UNIT como pés.</translation>
</message>
<message>
<source>The dips have both signs, so {count} of {total} holes go upwards. Underground holes may. If they were all drilled downwards, set DIPS to always down.</source>
<translation>Os mergulhos têm os dois sinais, então {count} de {total} furos vão para cima. Furos subterrâneos podem ir. Se todos foram feitos para baixo, defina DIPS como sempre para baixo.</translation>
</message>
<message>
<source>The direction of the ellipse and of the sectors, in degrees clockwise from north.</source>
<translation>A direção da elipse e dos setores, em graus no sentido horário a partir do norte.</translation>
</message>
<message>
<source>The direction, from degrees</source>
<translation>A direção, a partir de graus</translation>
</message>
<message>
<source>The directions cancel each other, so they have no mean.</source>
<translation>As direções se anulam, e por isso não têm média.</translation>
</message>
<message>
<source>The directions scatter so widely that they have no clear mean.</source>
<translation>As direções são tão dispersas que não têm uma média clara.</translation>
</message>
<message>
<source>The distance, value and number of pairs of each lag. In three dimensions, the last are those down the holes.</source>
<translation>A distância, o valor e o número de pares de cada passo. Em três dimensões, os últimos são os de ao longo dos furos.</translation>
</message>
<message>
<source>The domain has no area. Give a MASK or a BUFFER, or use cells.</source>
<translation>O domínio não tem área. Informe MASK ou BUFFER, ou use células.</translation>
</message>
<message>
<source>The domain has no samples, so its area is left out.</source>
<translation>O domínio não tem amostras, e por isso a sua área fica de fora.</translation>
</message>
<message>
<source>The domain is left empty. {cause}</source>
<translation>O domínio fica vazio. {cause}</translation>
</message>
<message>
<source>The domain is left out of the curve, because it has too few samples with a weight: {count}, and {fewest} are needed. Merge it with a neighbour.</source>
<translation>O domínio fica fora da curva, porque tem poucas amostras com peso: {count}, e são necessárias {fewest}. Junte-o a um vizinho.</translation>
</message>
<message>
<source>The dots are the samples. North is at the top.</source>
<translation>Os pontos são as amostras. O norte fica para cima.</translation>
</message>
<message>
<source>The drift explains the values exactly, so there is no variation left to model.</source>
<translation>A deriva explica os valores exatamente; não resta variação a modelar.</translation>
</message>
<message>
<source>The drift follows DRIFT_RASTERS instead.</source>
<translation>Em vez disso, a deriva segue DRIFT_RASTERS.</translation>
</message>
<message>
<source>The drill holes are named in "{name}". There are {count}.</source>
<translation>Os nomes dos furos estão em "{name}". São {count}.</translation>
</message>
<message>
<source>The elevations are in "{name}".</source>
<translation>As cotas estão em "{name}".</translation>
</message>
<message>
<source>The ends of the holes, or of their assays</source>
<translation>Os finais dos furos, ou de suas análises</translation>
</message>
<message>
<source>The equations are singular: the model is too smooth to tell close samples apart. Add a small nugget to it or, for the multiquadric, lower SMOOTHING.</source>
<translation>As equações são singulares: o modelo é suave demais para distinguir amostras próximas. Acrescente a ele um pequeno efeito pepita ou, na multiquádrica, reduza SMOOTHING.</translation>
</message>
<message>
<source>The error of the mean</source>
<translation>O erro da média</translation>
</message>
<message>
<source>The error variance without a constant term</source>
<translation>A variância do erro sem o termo constante</translation>
</message>
<message>
<source>The errors in "{name}" are mostly larger than the spread of the values, {spread}. ERROR_FIELD must hold standard deviations in the unit of the values, not percentages or variances.</source>
<translation>Os erros em "{name}" são, na maioria, maiores que a dispersão dos valores, {spread}. ERROR_FIELD deve conter desvios-padrão na unidade dos valores, e não porcentagens ou variâncias.</translation>
</message>
<message>
<source>The estimate by the method with the lowest RMSE.</source>
<translation>A estimativa pelo método de menor REQM.</translation>
</message>
<message>
<source>The estimated value of each cell.</source>
<translation>O valor estimado de cada célula.</translation>
</message>
<message>
<source>The estimates could not be tested on held-out samples.</source>
<translation>As estimativas não puderam ser testadas em amostras retiradas.</translation>
</message>
<message>
<source>The extent is empty. Draw a larger one, or leave EXTENT unset to fit the data.</source>
<translation>A extensão está vazia. Desenhe uma maior ou deixe EXTENT vazio para ajustá-la aos dados.</translation>
</message>
<message>
<source>The farthest that a pair may stray to each side of a direction.</source>
<translation>O maior afastamento de um par para cada lado de uma direção.</translation>
</message>
<message>
<source>The field "{field}" is empty, so it names no domains. Choose another, or none.</source>
<translation>O campo "{field}" está vazio, e por isso não indica nenhum domínio. Escolha outro, ou nenhum.</translation>
</message>
<message>
<source>The field "{name}" has errors that are negative or infinite, such as {error:g} ({count} in all). ERROR_FIELD must hold each sample's standard deviation.</source>
<translation>O campo "{name}" tem erros negativos ou infinitos, como {error:g} ({count} ao todo). ERROR_FIELD deve conter o desvio-padrão de cada amostra.</translation>
</message>
<message>
<source>The field "{name}" has the value {code:g}, far from the others (in {count} of {total} rows). If it means no data, set NODATA_VALUE to {code:g}.</source>
<translation>O campo "{name}" tem o valor {code:g}, longe dos demais (em {count} de {total} linhas). Se ele indica dado ausente, defina NODATA_VALUE como {code:g}.</translation>
</message>
<message>
<source>The field "{name}" has values above a limit that they don't state, such as "{text}". Write the limit in each, as in "&gt;500", or set BELOW_LIMIT to skip them.</source>
<translation>O campo "{name}" tem valores acima de um limite que eles não informam, como "{text}". Escreva o limite em cada um, como em "&gt;500", ou defina BELOW_LIMIT para ignorá-los.</translation>
</message>
<message>
<source>The field "{name}" has values below a detection limit that they don't state, such as "{text}" ({count} in all). Set DETECTION_LIMIT to the laboratory's limit, and BELOW_LIMIT to keep them as bounds, which is best. It can also use that limit, use half of it, or skip them.</source>
<translation>O campo "{name}" tem valores abaixo de um limite de detecção que não informam, como "{text}" ({count} ao todo). Defina DETECTION_LIMIT como o limite do laboratório, e BELOW_LIMIT para mantê-los como valores censurados, que é o melhor. Também é possível usar esse limite, usar a metade dele ou ignorá-los.</translation>
</message>
<message>
<source>The field "{name}" has values below a detection limit that they don't state, such as "{text}" ({count} in all). Set DETECTION_LIMIT to the laboratory's limit, and BELOW_LIMIT to use that or half of it. Or set BELOW_LIMIT to skip them.</source>
<translation>O campo "{name}" tem valores abaixo de um limite de detecção que eles não informam, como "{text}" ({count} ao todo). Defina DETECTION_LIMIT com o limite do laboratório, e BELOW_LIMIT para usar esse limite ou metade dele. Ou defina BELOW_LIMIT para ignorá-los.</translation>
</message>
<message>
<source>The field "{name}" has values beyond a detection limit, such as "{text}" ({count} in all). Set BELOW_LIMIT to keep them as bounds, which is best for the automatic map and kriging. It can also use the limit, use half of it, or skip them.</source>
<translation>O campo "{name}" tem valores além de um limite de detecção, como "{text}" ({count} ao todo). Defina BELOW_LIMIT para mantê-los como valores censurados, que é o melhor para o mapa automático e a krigagem. Também é possível usar o limite, usar a metade dele ou ignorá-los.</translation>
</message>
<message>
<source>The field "{name}" has values beyond a detection limit, such as "{text}" ({count} in all). Set BELOW_LIMIT to use the limit, to use half of it, or to skip them. The automatic map and kriging can also take them as bounds, which is best.</source>
<translation>O campo "{name}" tem valores além de um limite de detecção, como "{text}" ({count} ao todo). Defina BELOW_LIMIT para usar o limite, usar metade dele ou ignorá-los. O mapa automático e a krigagem também podem tratá-los como valores censurados, que é o melhor.</translation>
</message>
<message>
<source>The field "{name}" has values such as "{text}", which are not dates. Rewrite them as 2025-12-31, or leave GROUP_DATES_BY unset.</source>
<translation>O campo "{name}" tem valores como "{text}", que não são datas. Reescreva-os como 2025-12-31, ou deixe GROUP_DATES_BY indefinido.</translation>
</message>
<message>
<source>The field "{name}" has values that are no directions in degrees, such as {value:g} ({count} in all). If that is a code for calm or for no data, give it as NODATA_VALUE.</source>
<translation>O campo "{name}" tem valores que não são direções em graus, como {value:g} ({count} ao todo). Se isso é um código de calmaria ou de falta de dados, informe-o como NODATA_VALUE.</translation>
</message>
<message>
<source>The field "{name}" has values that are not numbers, such as "{text}" ({count} in all). Correct or empty them, filter them out, or choose another field. For names, such as soil types, make a map of classes.</source>
<translation>O campo "{name}" tem valores que não são números, como "{text}" ({count} ao todo). Corrija-os, esvazie-os, filtre-os ou escolha outro campo. Para nomes, como tipos de solo, faça um mapa de classes.</translation>
</message>
<message>
<source>The field "{name}" has values that are not numbers, such as "{text}" ({count} in all). Correct or empty them, or filter them out.</source>
<translation>O campo "{name}" tem valores que não são números, como "{text}" ({count} ao todo). Corrija-os, esvazie-os ou filtre-os.</translation>
</message>
<message>
<source>The field "{name}" has {count} different values for {total} samples, so it names the samples and not their classes. Choose another field, or group its values.</source>
<translation>O campo "{name}" tem {count} valores diferentes para {total} amostras; ele identifica as amostras, e não suas classes. Escolha outro campo, ou agrupe seus valores.</translation>
</message>
<message>
<source>The field "{name}" has {count} different values in {rows} rows, and the limit is {most} classes. If they are names, group them into fewer; if they are measurements, use the automatic map.</source>
<translation>O campo "{name}" tem {count} valores diferentes em {rows} linhas, e o limite é de {most} classes. Se são nomes, agrupe-os em menos classes; se são medidas, use o mapa automático.</translation>
</message>
<message>
<source>The field "{name}" is ambiguous: in "{text}" the separator could mark decimals or thousands. Set DECIMAL_MARK to point or comma.</source>
<translation>O campo "{name}" é ambíguo: em "{text}", o separador pode indicar decimais ou milhares. Defina DECIMAL_MARK como ponto ou vírgula.</translation>
</message>
<message>
<source>The field "{name}" is ambiguous: it mixes decimal commas, as in "{0}", with decimal points, as in "{1}". Rewrite it with one of them.</source>
<translation>O campo "{name}" é ambíguo: mistura vírgulas decimais, como em "{0}", com pontos decimais, como em "{1}". Reescreva-o com um só separador.</translation>
</message>
<message>
<source>The field "{name}" is empty. Choose another.</source>
<translation>O campo "{name}" está vazio. Escolha outro.</translation>
</message>
<message>
<source>The field "{name}" looks like a direction in degrees. As plain numbers, 350 and 10 give south. If it is one, set KIND to direction, which the automatic map, Describe and Decluster take.</source>
<translation>O campo "{name}" parece uma direção em graus. Como números comuns, 350 e 10 dão sul. Se for o caso, defina KIND como direção, o que o mapa automático, Descrever as amostras e Desagrupar aceitam.</translation>
</message>
<message>
<source>The field "{name}" may be the one.</source>
<translation>O campo "{name}" pode ser o certo.</translation>
</message>
<message>
<source>The field "{name}" repeats a few negative values, such as {code:g} ({count} in all). Laboratories write "below {limit:g}" that way. If so here, turn NEGATIVE_LIMITS on and set BELOW_LIMIT; if they mean no data, set NODATA_VALUE.</source>
<translation>O campo "{name}" repete alguns valores negativos, como {code:g} ({count} ao todo). Os laboratórios escrevem assim "abaixo de {limit:g}". Se for o caso, ative NEGATIVE_LIMITS e defina BELOW_LIMIT; se indicam dado ausente, defina NODATA_VALUE.</translation>
</message>
<message>
<source>The field of the secondary layer that holds the related variable.</source>
<translation>O campo da camada secundária que contém a variável relacionada.</translation>
</message>
<message>
<source>The field that names each sample's drill hole. In three dimensions, one with a usual name is found by itself.</source>
<translation>O campo com o nome do furo de cada amostra. Em três dimensões, um campo com nome usual é encontrado automaticamente.</translation>
</message>
<message>
<source>The field whose map is shown</source>
<translation>O campo cujo mapa é mostrado</translation>
</message>
<message>
<source>The field with the highest values comes first</source>
<translation>O campo com os maiores valores vem primeiro</translation>
</message>
<message>
<source>The field with the measured value. It may hold numbers, or text with numbers.</source>
<translation>O campo com o valor medido. Ele pode conter números, ou texto com números.</translation>
</message>
<message>
<source>The field with the name or the code of each sample's class.</source>
<translation>O campo com o nome ou o código da classe de cada amostra.</translation>
</message>
<message>
<source>The field with the standard deviation of each sample's own error, in the unit of the values. Precise samples then count for more. A sample without one counts as exact.</source>
<translation>O campo com o desvio-padrão do erro de cada amostra, na unidade dos valores. As amostras precisas passam a pesar mais. Uma amostra sem esse valor conta como exata.</translation>
</message>
<message>
<source>The field with the weights that Decluster gives. If left empty, all samples count alike.</source>
<translation>O campo com os pesos que Desagrupar fornece. Se ficar vazio, todas as amostras contam igualmente.</translation>
</message>
<message>
<source>The field with the weights that Decluster gives. If left empty, the samples are declustered by polygons of influence.</source>
<translation>O campo com os pesos que Desagrupar fornece. Se ficar vazio, as amostras são desagrupadas por polígonos de influência.</translation>
</message>
<message>
<source>The fields keep one order at every sample, but their maps may cross. If they are the tops of layers, list them from the top down, and set RELATION to surfaces.</source>
<translation>Os campos mantêm a mesma ordem em todas as amostras, mas os seus mapas podem se cruzar. Se forem topos de camadas, liste-os de cima para baixo e defina RELATION como superfícies.</translation>
</message>
<message>
<source>The fields sum to about {total} at every sample, but their maps won't. To keep the sum, set RELATION to parts.</source>
<translation>Os campos somam cerca de {total} em todas as amostras, mas os seus mapas não somarão. Para manter a soma, defina RELATION como partes.</translation>
</message>
<message>
<source>The file is not in UTF-8, so it is read as Western European text.</source>
<translation>O arquivo não está em UTF-8, e por isso é lido como texto da Europa Ocidental.</translation>
</message>
<message>
<source>The files go into a new folder, "{folder}".</source>
<translation>Os arquivos vão para uma nova pasta, "{folder}".</translation>
</message>
<message>
<source>The filled bands from "Contours and zones". They are printed in place of the raster, with their hectares in the legend. The only lines are then those of CONTOURS.</source>
<translation>As faixas preenchidas de "Isolinhas e zonas". Elas são impressas no lugar do raster, com seus hectares na legenda. As únicas linhas são então as de CONTOURS.</translation>
</message>
<message>
<source>The format of {path} can't hold this CRS. Set it on the layer, or use a .tif file.</source>
<translation>O formato de {path} não comporta este SRC. Defina-o na camada, ou use um arquivo .tif.</translation>
</message>
<message>
<source>The format {chosen} was chosen for {path}, but a file with that extension is written as {driver}.</source>
<translation>O formato {chosen} foi escolhido para {path}, mas um arquivo com essa extensão é gravado como {driver}.</translation>
</message>
<message>
<source>The grade of the interval.</source>
<translation>O teor do intervalo.</translation>
</message>
<message>
<source>The grades are not weighed by thickness. If the thin parts are richer, the metal is overstated. To krige thickness × grade, set THICKNESS_FIELD.</source>
<translation>Os teores não são ponderados pela espessura. Se as partes finas são mais ricas, o metal é superestimado. Para krigar espessura × teor, defina THICKNESS_FIELD.</translation>
</message>
<message>
<source>The grid is {columns} by {rows} cells, with a pixel size of {size:g}.</source>
<translation>A grade tem {columns} por {rows} células, com pixel de tamanho {size:g}.</translation>
</message>
<message>
<source>The ground at the lines of EXTRA_INPUT is far steeper than between the samples, so the map will smooth their shape away and be drawn towards them. For ditches, crests and other breaklines, give them as BREAKLINES instead, or use QGIS's "TIN interpolation".</source>
<translation>O terreno nas linhas de EXTRA_INPUT é muito mais íngreme do que entre as amostras, então o mapa vai suavizar a forma delas e ser puxado para elas. Para valas, cristas e outras linhas de quebra, informe-as como BREAKLINES em vez disso, ou use a "Interpolação TIN" do QGIS.</translation>
</message>
<message>
<source>The heights of TOPOGRAPHY meet the holes only if they are converted between metres and feet, so they were multiplied by {factor:.5g}.</source>
<translation>As altitudes de TOPOGRAPHY só coincidem com os furos se forem convertidas entre metros e pés, então foram multiplicadas por {factor:.5g}.</translation>
</message>
<message>
<source>The higher it is, the more the nearest samples count.</source>
<translation>Quanto maior, mais pesam as amostras mais próximas.</translation>
</message>
<message>
<source>The highest samples</source>
<translation>As amostras mais altas</translation>
</message>
<message>
<source>The holes agree on where the contacts are.</source>
<translation>Os furos concordam sobre onde estão os contatos.</translation>
</message>
<message>
<source>The holes, or on a map the samples, that each class needs within its distance. If left empty, they are 3; 2; 1, or 3; 3; 2 for drill holes with the default distances.</source>
<translation>Os furos, ou em um mapa as amostras, de que cada classe precisa dentro de sua distância. Se vazio, são 3; 2; 1, ou 3; 3; 2 para furos de sondagem com as distâncias padrão.</translation>
</message>
<message>
<source>The hull or mask is grown by this distance, in the layer's units, or in metres if those are degrees.</source>
<translation>A envoltória ou a máscara é ampliada nesta distância, nas unidades da camada, ou em metros se elas forem graus.</translation>
</message>
<message>
<source>The hull or mask that the map is clipped to, with its buffer.</source>
<translation>A envoltória ou a máscara que recorta o mapa, com sua margem.</translation>
</message>
<message>
<source>The indirect lognormal correction can't take negative grades, such as {value:g}. Use the discrete Gaussian one.</source>
<translation>A correção lognormal indireta não aceita teores negativos, como {value:g}. Use a gaussiana discreta.</translation>
</message>
<message>
<source>The known mean, which with logarithms is the mean of those. If left empty, the declustered mean of the samples is used.</source>
<translation>A média conhecida, que com logaritmos é a média deles. Se ficar vazia, usa-se a média desagrupada das amostras.</translation>
</message>
<message>
<source>The kriging variance. Its square root is the standard error.</source>
<translation>A variância de krigagem. Sua raiz quadrada é o erro-padrão.</translation>
</message>
<message>
<source>The lag width, its tolerance and the cutoff must be above 0.</source>
<translation>O passo, sua tolerância e a distância máxima devem ser maiores que 0.</translation>
</message>
<message>
<source>The largest gap is in {factor} ({meaning}): {value:.2f} of the {measure}.</source>
<translation>A maior diferença está em {factor} ({meaning}): {value:.2f}, em {measure}.</translation>
</message>
<message>
<source>The last three depend on the size of the cells or blocks. For the confidence interval, make them as large as a parcel of production.</source>
<translation>Os três últimos dependem do tamanho das células ou dos blocos. Para o intervalo de confiança, faça-os do tamanho de um lote de produção.</translation>
</message>
<message>
<source>The layer already has a field "{wanted}", so the new one is "{given}".</source>
<translation>A camada já tem um campo "{wanted}"; o novo se chama "{given}".</translation>
</message>
<message>
<source>The layer has no CRS, so its lengths are taken as metres. If they are feet, set its CRS, or the tonnage is 35 times too high.</source>
<translation>A camada não tem SRC, por isso os seus comprimentos são tomados como metros. Se forem pés, defina o SRC, ou a tonelagem ficará 35 vezes alta demais.</translation>
</message>
<message>
<source>The layer has no CRS. Its coordinates are taken as they are, and the results have none either. If they are degrees, set the CRS first, or distances are wrong.</source>
<translation>A camada não tem SRC. Suas coordenadas são usadas como estão, e os resultados também ficam sem SRC. Se forem graus, defina antes o SRC, ou as distâncias ficarão erradas.</translation>
</message>
<message>
<source>The layer has no field "{name}". Choose one of: {names}.</source>
<translation>A camada não tem o campo "{name}". Escolha um destes: {names}.</translation>
</message>
<message>
<source>The layer has no fields. Choose another.</source>
<translation>A camada não tem campos. Escolha outra.</translation>
</message>
<message>
<source>The layer has no rows.</source>
<translation>A camada não tem linhas.</translation>
</message>
<message>
<source>The layer has the rest.</source>
<translation>A camada tem o restante.</translation>
</message>
<message>
<source>The layer holds polygons. Each counts as one point within it, whatever its size, so the map will not keep their means or totals.</source>
<translation>A camada contém polígonos. Cada um conta como um ponto em seu interior, seja qual for o tamanho, e por isso o mapa não manterá suas médias nem seus totais.</translation>
</message>
<message>
<source>The layer is in Web Mercator or the like, whose distortion makes distances here {factor:.2f} times too long, and areas the square of that. Reproject it to a local CRS such as UTM.</source>
<translation>A camada está em Web Mercator ou similar, cuja distorção multiplica as distâncias aqui por {factor:.2f}, e as áreas pelo quadrado disso. Reprojete-a para um SRC local, como UTM.</translation>
</message>
<message>
<source>The layer is in degrees, and no flat map would keep its distances, so they are measured on the sphere. Ranges, radii and buffers are metres; the pixel size is in degrees. The azimuth of a model or a search holds only around ({longitude:.0f}, {latitude:.0f}).</source>
<translation>A camada está em graus, e nenhum mapa plano manteria suas distâncias; por isso elas são medidas na esfera. Alcances, raios e margens são em metros; o tamanho do pixel é em graus. O azimute de um modelo ou de uma busca só vale em torno de ({longitude:.0f}, {latitude:.0f}).</translation>
</message>
<message>
<source>The layer is in degrees, and so is PIXEL_SIZE: {size:g} is too coarse for a map {span:.3g} degrees across. For cells of {size:g} metres, set it to {degrees:.2g}.</source>
<translation>A camada está em graus, e PIXEL_SIZE também: {size:g} é grosseiro demais para um mapa de {span:.3g} graus de largura. Para células de {size:g} metros, use {degrees:.2g}.</translation>
</message>
<message>
<source>The layer is in degrees, so distances are measured in metres on a local projection centred on ({longitude:.4f}, {latitude:.4f}). Ranges, radii and buffers are metres; the pixel size is in degrees.</source>
<translation>A camada está em graus; por isso, as distâncias são medidas em metros, em uma projeção local centrada em ({longitude:.4f}, {latitude:.4f}). Alcances, raios e margens são em metros; o tamanho do pixel, em graus.</translation>
</message>
<message>
<source>The layer is in {own}, but its coordinates are taken as {given}, which was given. They are not reprojected.</source>
<translation>A camada está em {own}, mas suas coordenadas são tomadas como {given}, que foi informado. Elas não são reprojetadas.</translation>
</message>
<message>
<source>The layer of one date, or a raster with several bands.</source>
<translation>A camada de uma data, ou um raster com várias bandas.</translation>
</message>
<message>
<source>The layer of the samples was removed from the project.</source>
<translation>A camada das amostras foi removida do projeto.</translation>
</message>
<message>
<source>The layer that holds the samples. Lines, such as contours, are sampled along their length, and a polygon counts as a point within it. Its selection and filter are respected.</source>
<translation>A camada que contém as amostras. Linhas, como curvas de nível, são amostradas ao longo de seu comprimento, e um polígono conta como um ponto em seu interior. Sua seleção e seu filtro são respeitados.</translation>
</message>
<message>
<source>The layer's unit is the {unit}, so DENSITY is read as mass per cubic {unit}. If it is in tonnes per cubic metre, set DENSITY_UNIT to that, or the tonnage is out by a factor of {factor:.3g}.</source>
<translation>A unidade da camada é {unit}, e por isso DENSITY é lida como massa por {unit} ao cubo. Se ela está em toneladas por metro cúbico, indique isso em DENSITY_UNIT, ou a tonelagem errará por um fator de {factor:.3g}.</translation>
</message>
<message>
<source>The layout's contours are a temporary layer. To keep them with the project, make it permanent, or give CONTOURS.</source>
<translation>As isolinhas do layout são uma camada temporária. Para mantê-las com o projeto, torne-a permanente, ou informe CONTOURS.</translation>
</message>
<message>
<source>The least area must be 0 or more.</source>
<translation>A área mínima deve ser 0 ou mais.</translation>
</message>
<message>
<source>The legend and the texts leave no room for the map. Choose a larger PAPER, or shorten TITLE or VERDICT.</source>
<translation>A legenda e os textos não deixam espaço para o mapa. Escolha um PAPER maior, ou encurte TITLE ou VERDICT.</translation>
</message>
<message>
<source>The letter O in "{name}" was read as west, as in Portuguese, Spanish and French. If it means east, write E instead.</source>
<translation>A letra O em "{name}" foi lida como oeste, como em português, espanhol e francês. Se ela significa leste, escreva E no lugar.</translation>
</message>
<message>
<source>The likeliest class</source>
<translation>A classe mais provável</translation>
</message>
<message>
<source>The likelihood was summed over seeded groups of the samples.</source>
<translation>A verossimilhança foi somada sobre grupos de amostras sorteados com semente fixa.</translation>
</message>
<message>
<source>The line shows what is expected once the sites are sampled in the order of their ranks, and the dot is this plan. Where the line is flat, more samples don't pay.</source>
<translation>A linha mostra o que se espera quando os locais são amostrados na ordem de prioridade, e o ponto é este plano. Onde a linha é plana, mais amostras não compensam.</translation>
</message>
<message>
<source>The lines of a raster up to 500 cells across curve between its cells. Those of a finer one are smooth as they are.</source>
<translation>As linhas de um raster de até 500 células de lado curvam-se entre as células. As de um mais fino já são suaves.</translation>
</message>
<message>
<source>The lines were sampled about every {step:.3g}, in the layer's units.</source>
<translation>As linhas foram amostradas a cada {step:.3g}, aproximadamente, nas unidades da camada.</translation>
</message>
<message>
<source>The lines would have about {count} corners, and the limit is {most}. Give fewer LEVELS, or resample the raster to larger cells.</source>
<translation>As linhas teriam cerca de {count} vértices, e o limite é {most}. Informe menos LEVELS, ou reamostre o raster para células maiores.</translation>
</message>
<message>
<source>The lowest possible value is above the highest at most of the samples. Check {rasters}, and swap the limits if they are the wrong way round.</source>
<translation>O menor valor possível está acima do maior na maioria das amostras. Verifique {rasters} e troque os limites se estiverem invertidos.</translation>
</message>
<message>
<source>The lowest samples</source>
<translation>As amostras mais baixas</translation>
</message>
<message>
<source>The map also uses stations that have no reading on this date ({count}), as far as their other dates tell of them.</source>
<translation>O mapa também usa estações sem leitura nesta data ({count}), na medida em que as suas outras datas informam sobre elas.</translation>
</message>
<message>
<source>The map could not be judged, since too few samples can be held out.</source>
<translation>Não foi possível avaliar o mapa, pois poucas amostras podem ser retiradas.</translation>
</message>
<message>
<source>The map got {right:.0%} of the classes right, against {nearest:.0%} from the nearest sample and {commonest:.0%} from the commonest class alone: {grade}.</source>
<translation>O mapa acertou {right:.0%} das classes, contra {nearest:.0%} da amostra mais próxima e {commonest:.0%} só da classe mais comum: {grade}.</translation>
</message>
<message>
<source>The map has a mean of {0}, against {1} from the declustered samples.</source>
<translation>O mapa tem média de {0}, contra {1} das amostras desagrupadas.</translation>
</message>
<message>
<source>The map has no value at any site. Check CANDIDATES, and its CRS.</source>
<translation>O mapa não tem valor em nenhum local. Verifique CANDIDATES e o seu SRC.</translation>
</message>
<message>
<source>The map has no value in this area. Check MASK, and the rasters that it follows.</source>
<translation>O mapa não tem valor nesta área. Verifique MASK e os rasters que ele acompanha.</translation>
</message>
<message>
<source>The map is bent to pass along the breaklines, by up to {height}. Its uncertainty and its verdict are those of the samples alone.</source>
<translation>O mapa é dobrado para passar pelas linhas de quebra, em até {height}. A incerteza e o veredito são os das amostras apenas.</translation>
</message>
<message>
<source>The map is clipped to these polygons instead of the hull. Samples outside them still count.</source>
<translation>O mapa é recortado por estes polígonos em vez da envoltória. As amostras fora deles continuam contando.</translation>
</message>
<message>
<source>The map is cut into this many strips each way.</source>
<translation>O mapa é cortado neste número de faixas em cada direção.</translation>
</message>
<message>
<source>The map is not clipped.</source>
<translation>O mapa não é recortado.</translation>
</message>
<message>
<source>The map is sure nearly everywhere on which side of {cutoff} it lies, so the new samples are placed to lower its error instead. Check CUTOFF, and its unit.</source>
<translation>Em quase toda parte o mapa já sabe de que lado de {cutoff} está, e por isso as novas amostras são dispostas para reduzir o seu erro. Verifique CUTOFF e a sua unidade.</translation>
</message>
<message>
<source>The map of {name} against its samples</source>
<translation>O mapa de {name} diante de suas amostras</translation>
</message>
<message>
<source>The map will have {columns} by {rows} cells, of size {size:g}.</source>
<translation>O mapa terá {columns} por {rows} células, de tamanho {size:g}.</translation>
</message>
<message>
<source>The map's error can't be foretold yet. Map these, and then plan again; or give the VARIOGRAM of a similar survey.</source>
<translation>Ainda não é possível prever o erro do mapa. Mapeie estas e planeje de novo, ou informe o VARIOGRAM de uma campanha parecida.</translation>
</message>
<message>
<source>The map's mean, {0:.5g}, is far from the declustered samples', {1:.5g}. Look for outliers that spread too far, or for cells far from any sample.</source>
<translation>A média do mapa, {0:.5g}, está longe da média desagrupada das amostras, {1:.5g}. Procure valores discrepantes que se espalham demais ou células distantes de qualquer amostra.</translation>
</message>
<message>
<source>The maps use the model below, which is dashed in the plot. It is fitted to the samples themselves, and counts most at short distances, so farther out it may leave the dots.</source>
<translation>Os mapas usam o modelo abaixo, tracejado no gráfico. Ele é ajustado às próprias amostras e pesa mais nas distâncias curtas, por isso pode se afastar dos pontos nas longas.</translation>
</message>
<message>
<source>The mask has no polygons. Check its selection and filter.</source>
<translation>A máscara não tem polígonos. Confira a seleção e o filtro.</translation>
</message>
<message>
<source>The mask is a barrier</source>
<translation>A máscara é uma barreira</translation>
</message>
<message>
<source>The mask is about {ratio:.0f} times as long as it is wide. If it is a channel or a road, draw a line along its middle and give it as CENTRELINE, so that the map follows its bends.</source>
<translation>A máscara é cerca de {ratio:.0f} vezes mais longa do que larga. Se for um canal ou uma estrada, desenhe uma linha pelo meio e informe-a como CENTRELINE, para que o mapa acompanhe as curvas.</translation>
</message>
<message>
<source>The mask is much larger than the area of the samples. Paths are followed only to one and a half times their span beyond them, and the rest gets no data.</source>
<translation>A máscara é muito maior que a área das amostras. Os caminhos só são seguidos até uma vez e meia a extensão delas para além delas, e o resto fica sem dados.</translation>
</message>
<message>
<source>The matrices must be square, and all of one size.</source>
<translation>As matrizes devem ser quadradas e todas do mesmo tamanho.</translation>
</message>
<message>
<source>The mean direction is {0} degrees.</source>
<translation>A direção média é de {0} graus.</translation>
</message>
<message>
<source>The mean grade of the ore. It has no data where there is no ore.</source>
<translation>O teor médio do minério. Não tem dados onde não há minério.</translation>
</message>
<message>
<source>The mean is {0}, give or take {1}, and the total {2}, give or take {3}, with {4:.0%} confidence.</source>
<translation>A média é {0}, mais ou menos {1}, e o total {2}, mais ou menos {3}, com {4:.0%} de confiança.</translation>
</message>
<message>
<source>The mean is {mean}, which makes a quantity of {quantity}.</source>
<translation>A média é {mean}, o que dá uma quantidade de {quantity}.</translation>
</message>
<message>
<source>The mean is {mean}, which makes a volume of {quantity}.</source>
<translation>A média é {mean}, o que dá um volume de {quantity}.</translation>
</message>
<message>
<source>The mean of the Gaussian field that is drawn.</source>
<translation>A média do campo gaussiano que é sorteado.</translation>
</message>
<message>
<source>The mean of the area is about {0}, where the plain mean of the samples is {1}.</source>
<translation>A média da área é de cerca de {0}, ao passo que a média simples das amostras é {1}.</translation>
</message>
<message>
<source>The mean of the blocks is well above that by the nearest sample, so high grades may be spread into poorer ground.</source>
<translation>A média dos blocos está bem acima da média pela amostra mais próxima, e por isso teores altos podem estar espalhados para terreno mais pobre.</translation>
</message>
<message>
<source>The mean of the blocks is well below that by the nearest sample, so rich ground may be diluted by poorer samples.</source>
<translation>A média dos blocos está bem abaixo da média pela amostra mais próxima, e por isso terreno rico pode estar diluído por amostras mais pobres.</translation>
</message>
<message>
<source>The mean of the primary variable and then of each secondary, such as 5.9; 4.8. If left empty, the declustered means are used. Ordinary cokriging needs none, and collocated only the primary's.</source>
<translation>A média da variável primária e depois a de cada secundária, como 5.9; 4.8. Se ficar vazio, usam-se as médias desagrupadas. A cokrigagem ordinária não precisa de nenhuma, e a colocalizada só da primária.</translation>
</message>
<message>
<source>The mean value if one covariate were changed, and all else stayed the same. The steeper the line, the more it matters. Covariates that are alike share their effect, and none is shown to be a cause.</source>
<translation>O valor médio se uma covariável mudasse e todo o resto ficasse igual. Quanto mais inclinada a linha, mais ela importa. Covariáveis parecidas dividem o seu efeito, e nada aqui prova que alguma seja uma causa.</translation>
</message>
<message>
<source>The means of zones are kriged from the samples alone.</source>
<translation>As médias das zonas são krigadas apenas com as amostras.</translation>
</message>
<message>
<source>The measure for each separation, around (0, 0). It has no CRS.</source>
<translation>A medida para cada separação, em torno de (0, 0). Não tem SRC.</translation>
</message>
<message>
<source>The memory ran out. Lower MAX_POINTS, or close other programs.</source>
<translation>A memória acabou. Reduza MAX_POINTS ou feche outros programas.</translation>
</message>
<message>
<source>The method "{method}" has no standard error. Change METHOD.</source>
<translation>O método "{method}" não tem erro padrão. Mude METHOD.</translation>
</message>
<message>
<source>The method "{method}" has no use for it. To use it, change METHOD.</source>
<translation>O método "{method}" não precisa dele. Para usá-lo, mude METHOD.</translation>
</message>
<message>
<source>The method "{method}" takes no bounds, so each limit stands for its value. To use them as bounds, choose the automatic map or kriging.</source>
<translation>O método "{method}" não aceita valores censurados, e por isso cada limite é tomado como o valor. Para usá-los como censurados, escolha o mapa automático ou a krigagem.</translation>
</message>
<message>
<source>The model is 0 everywhere. Give it a sill or a nugget above 0.</source>
<translation>O modelo é 0 em toda parte. Dê a ele um patamar ou um efeito pepita maior que 0.</translation>
</message>
<message>
<source>The model is too smooth for samples this close, and would give wild values. The equations were regularised with a nugget of {ridge:.2g}, the least that works.</source>
<translation>O modelo é suave demais para amostras tão próximas e daria valores absurdos. As equações foram regularizadas com um efeito pepita de {ridge:.2g}, o menor que funciona.</translation>
</message>
<message>
<source>The model is {columns} by {rows} by {benches} blocks of {sizes}.</source>
<translation>O modelo tem {columns} por {rows} por {benches} blocos de {sizes}.</translation>
</message>
<message>
<source>The model that the indicators of all the classes share. If left empty, it is fitted.</source>
<translation>O modelo comum aos indicadores de todas as classes. Se ficar vazio, é ajustado.</translation>
</message>
<message>
<source>The model would run from {low:g} up to {high:g}, and so be empty. Check TOP and BOTTOM.</source>
<translation>O modelo iria de {low:g} até {high:g}, e ficaria vazio. Verifique TOP e BOTTOM.</translation>
</message>
<message>
<source>The model's text, which any VARIOGRAM parameter takes.</source>
<translation>O texto do modelo, aceito por qualquer parâmetro VARIOGRAM.</translation>
</message>
<message>
<source>The multiquadric's error variance needs a variogram model.</source>
<translation>A variância do erro do método multiquádrico exige um modelo de variograma.</translation>
</message>
<message>
<source>The name "{name}" takes {count} bytes, and PostgreSQL keeps only {most}. Choose a shorter one. A letter with an accent takes two.</source>
<translation>O nome "{name}" ocupa {count} bytes, e o PostgreSQL guarda apenas {most}. Escolha um mais curto. Uma letra acentuada ocupa dois.</translation>
</message>
<message>
<source>The name or number of the hole.</source>
<translation>O nome ou o número do furo.</translation>
</message>
<message>
<source>The nearby samples, with their offset to the left of the line.</source>
<translation>As amostras próximas, com o seu afastamento à esquerda da linha.</translation>
</message>
<message>
<source>The nugget is {value:g}, but must be a finite number, 0 or more.</source>
<translation>O efeito pepita é {value:g}, mas deve ser um número finito, 0 ou maior.</translation>
</message>
<message>
<source>The number of each block's domain, for reporting by domain.</source>
<translation>O número do domínio de cada bloco, para relatar por domínio.</translation>
</message>
<message>
<source>The number of samples that each cell was estimated from.</source>
<translation>O número de amostras com que cada célula foi estimada.</translation>
</message>
<message>
<source>The numbers are the ranks. North is at the top.</source>
<translation>Os números dão a ordem de prioridade. O norte fica para cima.</translation>
</message>
<message>
<source>The one cutoff {cutoff} is applied to every field, though it may suit only one. Give CUTOFFS a value for each of the FIELDS, in their order.</source>
<translation>O único teor de corte, {cutoff}, é aplicado a todos os campos, embora talvez sirva só a um. Dê a CUTOFFS um valor para cada um dos FIELDS, na ordem deles.</translation>
</message>
<message>
<source>The only places that can be sampled: points such as wells, lines such as roads, or polygons such as land with access. The new samples get their attributes.</source>
<translation>Os únicos lugares que podem ser amostrados: pontos como poços, linhas como estradas, ou polígonos como terrenos com acesso. As novas amostras recebem os seus atributos.</translation>
</message>
<message>
<source>The ore's tonnage × its grade of the co-product, if that field is set.</source>
<translation>A tonelagem do minério × o seu teor do coproduto, se esse campo for definido.</translation>
</message>
<message>
<source>The ore's tonnage × its grade.</source>
<translation>A tonelagem do minério × seu teor.</translation>
</message>
<message>
<source>The other</source>
<translation>A outra</translation>
</message>
<message>
<source>The other dates tell nothing of a missing reading of "{name}": it is off by about {related} with them, and {alone} without. So each date is mapped alone.</source>
<translation>As outras datas nada dizem sobre uma leitura ausente de "{name}": o erro é de cerca de {related} com elas e de {alone} sem elas. Por isso cada data é mapeada sozinha.</translation>
</message>
<message>
<source>The other measures resist outliers or clustering better, and so can show the range more clearly. A model is drawn only over the semivariogram and Cressie–Hawkins's.</source>
<translation>As outras medidas resistem melhor a valores discrepantes ou a agrupamentos, e assim podem mostrar o alcance com mais clareza. O modelo só é desenhado sobre o semivariograma e o de Cressie–Hawkins.</translation>
</message>
<message>
<source>The parts can't be sure to sum to {total} within these limits. Leave MIN_VALUE and MAX_VALUE unset.</source>
<translation>Não é possível garantir que as partes somem {total} dentro destes limites. Deixe MIN_VALUE e MAX_VALUE em branco.</translation>
</message>
<message>
<source>The parts sum to {total} in every cell.</source>
<translation>As partes somam {total} em todas as células.</translation>
</message>
<message>
<source>The place and its values are made up.</source>
<translation>O lugar e seus valores são fictícios.</translation>
</message>
<message>
<source>The point layer that holds the samples. Its selection and filter are respected.</source>
<translation>A camada de pontos com as amostras. Sua seleção e seu filtro são respeitados.</translation>
</message>
<message>
<source>The points have no Z. Choose a FIELD instead.</source>
<translation>Os pontos não têm Z. Escolha um campo em FIELD.</translation>
</message>
<message>
<source>The points have no Z. Make them with "Desurvey drill holes", or give them one with "Set Z value".</source>
<translation>Os pontos não têm Z. Crie-os com "Posicionar furos de sondagem", ou dê-lhes um com "Definir valor Z".</translation>
</message>
<message>
<source>The points have no longitude and latitude in {crs}. Check the CRS.</source>
<translation>Os pontos não têm longitude e latitude em {crs}. Verifique o SRC.</translation>
</message>
<message>
<source>The points have shape {shape}. Give a row of X and Y for each.</source>
<translation>Os pontos têm a forma {shape}. Informe uma linha com X e Y para cada um.</translation>
</message>
<message>
<source>The points have shape {shape}. Give a row of X, Y and Z for each.</source>
<translation>Os pontos têm a forma {shape}. Informe uma linha de X, Y e Z para cada um.</translation>
</message>
<message>
<source>The points lie steeply above one another, as along drill holes, and their Z is not used. If it is their elevation, work in three dimensions.</source>
<translation>Os pontos ficam quase uns acima dos outros, como em furos de sondagem, e o seu Z não é usado. Se ele é a cota, trabalhe em três dimensões.</translation>
</message>
<message>
<source>The polygons that distances stay within, if the mask is a barrier.</source>
<translation>Os polígonos dentro dos quais as distâncias ficam, se a máscara for uma barreira.</translation>
</message>
<message>
<source>The price of the metal that one unit of grade puts in a tonne: of a gram for g/t, or of 10 kg for %. With the costs, it adds the break-even cutoff to the cutoffs.</source>
<translation>O preço do metal que uma unidade de teor põe em uma tonelada: de um grama para g/t, ou de 10 kg para %. Com os custos, ele acrescenta o teor de corte de equilíbrio aos teores de corte.</translation>
</message>
<message>
<source>The probability is then that of being under each cutoff, as for a nutrient that may be lacking. If off, it is that of reaching the cutoff.</source>
<translation>A probabilidade passa a ser a de ficar abaixo de cada teor de corte, como para um nutriente que pode faltar. Se desligado, é a de atingir o teor de corte.</translation>
</message>
<message>
<source>The probability of reaching each cutoff, if the error is Gaussian. For skewed data, prefer the automatic map.</source>
<translation>A probabilidade de atingir cada teor de corte, se o erro for gaussiano. Para dados assimétricos, prefira o mapa automático.</translation>
</message>
<message>
<source>The probability of reaching each cutoff.</source>
<translation>A probabilidade de atingir cada teor de corte.</translation>
</message>
<message>
<source>The probability of reaching the cutoff, from 0 to 1.</source>
<translation>A probabilidade de atingir o teor de corte, de 0 a 1.</translation>
</message>
<message>
<source>The probability raster gets a band for each of these values. If left empty, the median of the samples is used.</source>
<translation>O raster de probabilidade recebe uma banda para cada um destes valores. Se ficar vazio, usa-se a mediana das amostras.</translation>
</message>
<message>
<source>The probability raster has all the benches for each of these values.</source>
<translation>O raster de probabilidade tem todas as bancadas para cada um destes valores.</translation>
</message>
<message>
<source>The project has no layer of polygons. Add one, or choose another area.</source>
<translation>O projeto não tem camada de polígonos. Adicione uma, ou escolha outra área.</translation>
</message>
<message>
<source>The project has no layer of samples. Add one, or load a sample from the Raster menu.</source>
<translation>O projeto não tem camada de amostras. Adicione uma, ou carregue um exemplo pelo menu Raster.</translation>
</message>
<message>
<source>The quantile raster gets a band for each of these levels between 0 and 1. If left empty, they are 0.05; 0.5; 0.95.</source>
<translation>O raster de quantis recebe uma banda para cada um destes níveis entre 0 e 1. Se ficar vazio, eles são 0.05; 0.5; 0.95.</translation>
</message>
<message>
<source>The raster "{name}"</source>
<translation>O raster "{name}"</translation>
</message>
<message>
<source>The raster has no CRS, so its areas take its coordinates for metres.</source>
<translation>O raster não tem SRC, por isso as áreas tomam suas coordenadas por metros.</translation>
</message>
<message>
<source>The raster holds classes or directions, so a line between two of its values may mean nothing.</source>
<translation>O raster contém classes ou direções, por isso uma linha entre dois de seus valores pode não significar nada.</translation>
</message>
<message>
<source>The raster's CRS distorts areas, so they are measured on the ellipsoid.</source>
<translation>O SRC do raster distorce as áreas, por isso elas são medidas no elipsoide.</translation>
</message>
<message>
<source>The rasters get a band for each. If left empty, they are round numbers across the data.</source>
<translation>Os rasters recebem uma banda para cada um. Se ficar vazio, são números redondos ao longo dos dados.</translation>
</message>
<message>
<source>The rasters of limits bound every one of the fields.</source>
<translation>Os rasters de limites valem para todos os campos.</translation>
</message>
<message>
<source>The readings are kept too, as points with their gaps filled.</source>
<translation>As leituras também são guardadas, como pontos com as lacunas preenchidas.</translation>
</message>
<message>
<source>The readings lie at {count} places, and RELATION takes at most {most} stations. Give each station the same coordinates on all its dates, or split the area.</source>
<translation>As leituras estão em {count} locais, e RELATION aceita no máximo {most} estações. Dê a cada estação as mesmas coordenadas em todas as suas datas, ou divida a área.</translation>
</message>
<message>
<source>The readings of each day, month or year can make one map. A place that was read several times in it gets their mean, unless the rule for samples at one place is changed.</source>
<translation>As leituras de cada dia, mês ou ano podem formar um só mapa. Um local lido várias vezes no período recebe a média das leituras, a menos que se mude a regra para amostras no mesmo local.</translation>
</message>
<message>
<source>The rectangle that the raster covers. If left empty, it is the box around the hull or mask. Samples outside it still count.</source>
<translation>O retângulo que o raster cobre. Se ficar vazio, é o que envolve a envoltória ou a máscara. As amostras fora dele continuam contando.</translation>
</message>
<message>
<source>The report calls each zone by this field.</source>
<translation>O relatório chama cada zona por este campo.</translation>
</message>
<message>
<source>The reserves hold only the cutoffs {cutoffs}. Use some of those.</source>
<translation>As reservas contêm só os teores de corte {cutoffs}. Use alguns deles.</translation>
</message>
<message>
<source>The result gets this raster's grid, in place of the extent and pixel size.</source>
<translation>O resultado recebe a grade deste raster, no lugar da extensão e do tamanho do pixel.</translation>
</message>
<message>
<source>The result of Classify resources. Each class is then reported too.</source>
<translation>O resultado de Classificar recursos. Cada classe é então relatada também.</translation>
</message>
<message>
<source>The results will be temporary, and are lost when QGIS closes.</source>
<translation>Os resultados serão temporários, e se perdem quando o QGIS é fechado.</translation>
</message>
<message>
<source>The richest domain is narrow beside the blocks.</source>
<translation>O domínio mais rico é estreito diante dos blocos.</translation>
</message>
<message>
<source>The rock column "{name}" is empty, so it can't part the ore from the waste. Check ROCK_FIELD, or give the rock as LITHOLOGY.</source>
<translation>A coluna de rocha "{name}" está vazia, e por isso não separa o minério do estéril. Confira ROCK_FIELD, ou forneça a rocha em LITHOLOGY.</translation>
</message>
<message>
<source>The rose shows the share of the samples in each direction, in per cent. If it has two opposite lobes, as strikes do, the mean direction says little.</source>
<translation>A roseta mostra a porcentagem das amostras em cada direção. Se ela tiver dois lobos opostos, como ocorre com direções de camadas, a direção média diz pouco.</translation>
</message>
<message>
<source>The rows are the primary, the fields, the secondary layer, and the rasters.</source>
<translation>As linhas são a primária, os campos, a camada secundária e os rasters.</translation>
</message>
<message>
<source>The run failed. The log has more.</source>
<translation>A execução falhou. Há mais detalhes no log.</translation>
</message>
<message>
<source>The same figures for each class and domain, if those are given.</source>
<translation>Os mesmos números para cada classe e domínio, se forem informados.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>A mesma semente dá o mesmo resultado.</translation>
</message>
<message>
<source>The same sites as waypoints, in longitude and latitude.</source>
<translation>Os mesmos locais como pontos de GPS, em longitude e latitude.</translation>
</message>
<message>
<source>The same stations are read on many dates, with {share:.0%} of the readings missing. To fill those from the other dates, set RELATION to dates.</source>
<translation>As mesmas estações são lidas em muitas datas, com {share:.0%} das leituras ausentes. Para preenchê-las a partir das outras datas, defina RELATION como datas.</translation>
</message>
<message>
<source>The samples are in degrees, and so, it seems, are the ranges and other lengths. They are taken so, which distorts distances away from the equator. To measure in metres, fit a Dataset that has the CRS.</source>
<translation>As amostras estão em graus e, ao que parece, também os alcances e os outros comprimentos. Eles são tomados assim, o que distorce as distâncias longe do equador. Para medir em metros, ajuste um Dataset que tenha o SRC.</translation>
</message>
<message>
<source>The samples are in degrees, and their elevations are not. Reproject them to a local CRS such as UTM.</source>
<translation>As amostras estão em graus, e as suas cotas não. Reprojete-as para um SRC local, como UTM.</translation>
</message>
<message>
<source>The samples are so dense and smooth that this method blurs the line where a cutoff is reached. Conditional expectation, which is another METHOD, or the automatic map gives sharper and better probabilities here.</source>
<translation>As amostras são tão densas e suaves que este método borra a linha onde um teor de corte é atingido. A esperança condicional, que é outro METHOD, ou o mapa automático dá aqui probabilidades mais nítidas e melhores.</translation>
</message>
<message>
<source>The samples are taken in three dimensions.</source>
<translation>As amostras são tomadas em três dimensões.</translation>
</message>
<message>
<source>The samples cover more than half of the globe, so they have no concave hull. Set CLIP to the convex hull, or give a MASK.</source>
<translation>As amostras cobrem mais da metade do globo, e por isso não têm envoltória côncava. Defina CLIP como a envoltória convexa, ou informe uma MASK.</translation>
</message>
<message>
<source>The samples cover so much of the globe that distances are distorted by up to {share:.1%}. Work on smaller regions if that matters.</source>
<translation>As amostras cobrem uma parte tão grande do globo que as distâncias se distorcem em até {share:.1%}. Trabalhe com regiões menores se isso importar.</translation>
</message>
<message>
<source>The samples differ ever more with distance, and the model never levels off.</source>
<translation>As amostras diferem cada vez mais com a distância, e o modelo nunca se estabiliza.</translation>
</message>
<message>
<source>The samples give the mean.</source>
<translation>As amostras dão a média.</translation>
</message>
<message>
<source>The samples lie along lines or in clusters, so each has a far closer neighbour than the map's cells do, and these scores flatter the map. For fair ones, set SCHEME to spatial blocks, with a BLOCK_SIZE of about {size}.</source>
<translation>As amostras estão ao longo de linhas ou em agrupamentos, de modo que cada uma tem um vizinho muito mais próximo do que as células do mapa, e estes índices favorecem o mapa. Para índices justos, defina SCHEME como blocos espaciais, com um BLOCK_SIZE de cerca de {size}.</translation>
</message>
<message>
<source>The samples lie along lines or in clusters, with gaps of about {gap:.3g} between. So each place takes its nearest samples, and those of thinnings to one in every {sizes}. To use the nearest alone, set MAX_POINTS.</source>
<translation>As amostras estão ao longo de linhas ou em agrupamentos, com vazios de cerca de {gap:.3g} entre eles. Por isso cada local usa as amostras mais próximas, e as de desbastes para uma a cada {sizes}. Para usar só as mais próximas, defina MAX_POINTS.</translation>
</message>
<message>
<source>The samples lie on a line, so their hull has no area. Set BUFFER to the distance that the map should reach to each side, for example {example:.2g}.</source>
<translation>As amostras estão alinhadas, e sua envoltória não tem área. Defina BUFFER como a distância que o mapa deve alcançar de cada lado, por exemplo {example:.2g}.</translation>
</message>
<message>
<source>The samples more than 1.5 interquartile ranges beyond the quartiles.</source>
<translation>As amostras a mais de 1,5 amplitude interquartil além dos quartis.</translation>
</message>
<message>
<source>The samples of EXTRA_INPUT need a class. Set EXTRA_FIELD or EXTRA_VALUE.</source>
<translation>As amostras de EXTRA_INPUT precisam de uma classe. Defina EXTRA_FIELD ou EXTRA_VALUE.</translation>
</message>
<message>
<source>The samples or the spatial blocks are dealt into this many groups.</source>
<translation>As amostras ou os blocos espaciais são distribuídos neste número de grupos.</translation>
</message>
<message>
<source>The samples that may be mistakes, with their attributes, the value that their neighbours suggest, and a score: how many times the usual difference they are off.</source>
<translation>As amostras que podem ser enganos, com os seus atributos, o valor que as vizinhas sugerem e um escore: quantas vezes a diferença habitual elas se afastam desse valor.</translation>
</message>
<message>
<source>The samples with a weight field, which sums to 1. Skipped ones get NULL.</source>
<translation>As amostras com o campo weight, que soma 1. As ignoradas recebem NULL.</translation>
</message>
<message>
<source>The samples with estimate, variance, residual (observed less estimate) and zscore, the residual in standard errors.</source>
<translation>As amostras com estimate, variance, residual (observado menos estimado) e zscore, o resíduo em erros-padrão.</translation>
</message>
<message>
<source>The samples' concave hull</source>
<translation>A envoltória côncava das amostras</translation>
</message>
<message>
<source>The samples' convex hull</source>
<translation>A envoltória convexa das amostras</translation>
</message>
<message>
<source>The samples' own</source>
<translation>A das próprias amostras</translation>
</message>
<message>
<source>The samples' own "{raster}"</source>
<translation>"{raster}" das próprias amostras</translation>
</message>
<message>
<source>The samples, declustered</source>
<translation>As amostras, desagrupadas</translation>
</message>
<message>
<source>The samples, each counting alike</source>
<translation>As amostras, todas com o mesmo peso</translation>
</message>
<message>
<source>The scatter with its regression line, and the Q–Q plot, which is straight if the two distributions have the same shape.</source>
<translation>A dispersão com sua reta de regressão, e o gráfico Q–Q, que é reto quando as duas distribuições têm a mesma forma.</translation>
</message>
<message>
<source>The search has no direction to turn. Give it a second radius, such as RADIUS_MINOR, or SECTORS.</source>
<translation>A busca não tem uma direção para girar. Dê a ela um segundo raio, como RADIUS_MINOR, ou SECTORS.</translation>
</message>
<message>
<source>The search is an ellipsoid with the axes (azimuth, dip, roll): {shape}.</source>
<translation>A busca é um elipsoide com os eixos (azimute, mergulho, rotação): {shape}.</translation>
</message>
<message>
<source>The search takes up to {count} of the nearest samples.</source>
<translation>A busca toma até {count} das amostras mais próximas.</translation>
</message>
<message>
<source>The selection is kept while "Selected only" is on.</source>
<translation>A seleção é mantida enquanto "Só as selecionadas" estiver ativo.</translation>
</message>
<message>
<source>The share of each panel that is ore, from 0 to 1.</source>
<translation>A proporção de cada painel que é minério, de 0 a 1.</translation>
</message>
<message>
<source>The share of the metal that the plant recovers.</source>
<translation>A proporção do metal que a usina recupera.</translation>
</message>
<message>
<source>The share of the ore that is left behind. The table then also has what is mined.</source>
<translation>A proporção do minério que fica para trás. A tabela passa a ter também o que é lavrado.</translation>
</message>
<message>
<source>The share of the realisations that reach each cutoff.</source>
<translation>A proporção das realizações que atinge cada teor de corte.</translation>
</message>
<message>
<source>The sheet has no contours. {cause}</source>
<translation>A prancha não tem isolinhas. {cause}</translation>
</message>
<message>
<source>The side of a block. If left empty, each fold gets about three blocks.</source>
<translation>O lado de um bloco. Se ficar vazio, cada partição recebe cerca de três blocos.</translation>
</message>
<message>
<source>The side of a cell, in the layer's own units, even if those are degrees. If left empty, a round size is chosen from the extent.</source>
<translation>O lado de uma célula, nas unidades da própria camada, mesmo que sejam graus. Se ficar vazio, escolhe-se um tamanho redondo a partir da extensão.</translation>
</message>
<message>
<source>The side of the square that is selected. If left empty, it is a quarter of a panel's.</source>
<translation>O lado do quadrado que é selecionado. Se ficar vazio, é um quarto do lado de um painel.</translation>
</message>
<message>
<source>The sills {matrix} are not symmetric and positive semi-definite. A cross sill can't exceed the root of the product of its two direct ones.</source>
<translation>Os patamares {matrix} não formam uma matriz simétrica e positiva semidefinida. Um patamar cruzado não pode exceder a raiz do produto dos dois patamares diretos.</translation>
</message>
<message>
<source>The simplest model that follows the dots and predicts about as well as any</source>
<translation>O modelo mais simples que segue os pontos e prevê quase tão bem quanto qualquer outro</translation>
</message>
<message>
<source>The sites from "Where to sample next". They are drawn with their ranks.</source>
<translation>Os locais de "Onde amostrar a seguir". Eles são desenhados com sua ordem.</translation>
</message>
<message>
<source>The sites, with their rank from the best, and the error that is expected once each and those before it are sampled.</source>
<translation>Os locais, com a sua ordem a partir do melhor, e o erro esperado depois de amostrar cada um e os anteriores.</translation>
</message>
<message>
<source>The slope of regression</source>
<translation>A inclinação da regressão</translation>
</message>
<message>
<source>The slope of the regression of true values on their estimates. Where it is well below 1, highs and lows are overstated.</source>
<translation>A inclinação da regressão dos valores verdadeiros sobre suas estimativas. Onde ela fica bem abaixo de 1, os altos e baixos são exagerados.</translation>
</message>
<message>
<source>The span of distances in each lag. If left empty, it is a fifteenth of the cutoff.</source>
<translation>A faixa de distâncias de cada passo. Se ficar vazio, é um quinze avos da distância máxima.</translation>
</message>
<message>
<source>The statistics of a domain are those of its own samples.</source>
<translation>As estatísticas de um domínio são as das suas próprias amostras.</translation>
</message>
<message>
<source>The table gets a row for each. If left empty, they are round numbers across the data.</source>
<translation>A tabela recebe uma linha para cada um. Se ficar vazio, são números redondos ao longo dos dados.</translation>
</message>
<message>
<source>The table has no header. Add a first line that names its columns, such as x,y,zinc.</source>
<translation>A tabela não tem cabeçalho. Acrescente uma primeira linha com os nomes das colunas, como x,y,zinco.</translation>
</message>
<message>
<source>The table has several columns named "{name}". Rename all but one.</source>
<translation>A tabela tem várias colunas chamadas "{name}". Renomeie todas menos uma.</translation>
</message>
<message>
<source>The table is on the sheet "{name}".</source>
<translation>A tabela está na planilha "{name}".</translation>
</message>
<message>
<source>The table of gaps and overlaps has the rest.</source>
<translation>As demais estão na tabela de lacunas e sobreposições.</translation>
</message>
<message>
<source>The target points in order, with their attributes and the results.</source>
<translation>Os pontos-alvo em ordem, com seus atributos e os resultados.</translation>
</message>
<message>
<source>The targets hold multipoints or lines. Make them single points first.</source>
<translation>Os alvos contêm multipontos ou linhas. Transforme-os antes em pontos simples.</translation>
</message>
<message>
<source>The template is in another CRS. The result covers it with cells of about the same size, in the samples' CRS. To make them line up, reproject the samples first.</source>
<translation>O raster de referência está em outro SRC. O resultado o cobre com células de tamanho parecido, no SRC das amostras. Para que se alinhem, reprojete antes as amostras.</translation>
</message>
<message>
<source>The template is rotated, and results are north-up. The result covers it with cells of about the same size, which don't line up with its own.</source>
<translation>O raster de referência está rotacionado, e os resultados têm o norte para cima. O resultado o cobre com células de tamanho parecido, que não se alinham com as dele.</translation>
</message>
<message>
<source>The third argument is VARIOGRAM, but it was given a method or a rule. Give that by name, as in method=Kriging() or rule='variance'.</source>
<translation>O terceiro argumento é VARIOGRAM, mas recebeu um método ou uma regra. Informe-o pelo nome, como em method=Kriging() ou rule='variance'.</translation>
</message>
<message>
<source>The three classes, by tonnage and without a cutoff</source>
<translation>As três classes, por tonelagem e sem teor de corte</translation>
</message>
<message>
<source>The tonnage is area × thickness × density.</source>
<translation>A tonelagem é área × espessura × densidade.</translation>
</message>
<message>
<source>The tonnage is volume × density.</source>
<translation>A tonelagem é volume × densidade.</translation>
</message>
<message>
<source>The tonnage of the ore in each panel.</source>
<translation>A tonelagem do minério de cada painel.</translation>
</message>
<message>
<source>The tonnes of waste for each tonne of ore.</source>
<translation>As toneladas de estéril para cada tonelada de minério.</translation>
</message>
<message>
<source>The tonnes of waste that are mixed into each tonne of ore that is mined.</source>
<translation>As toneladas de estéril misturadas a cada tonelada de minério lavrado.</translation>
</message>
<message>
<source>The truth is as likely to lie above the median as below it, which suits values that span orders of magnitude, as in a plume. Totals need the mean.</source>
<translation>O valor real tem a mesma chance de estar acima ou abaixo da mediana, o que convém a valores que abrangem várias ordens de grandeza, como em uma pluma. Totais exigem a média.</translation>
</message>
<message>
<source>The two differ if the layer is not in metres: in feet, by a factor of 35.</source>
<translation>As duas diferem se a camada não estiver em metros: em pés, por um fator de 35.</translation>
</message>
<message>
<source>The typical error of each cell, in the field's own units.</source>
<translation>O erro típico de cada célula, nas unidades do próprio campo.</translation>
</message>
<message>
<source>The typical error would go from {now} to {then}.</source>
<translation>O erro típico iria de {now} para {then}.</translation>
</message>
<message>
<source>The unit of length is the {length}, and the density is in tonnes per cubic {volume}.</source>
<translation>A unidade de comprimento é: {length}, e a densidade é em toneladas por {volume} ao cubo.</translation>
</message>
<message>
<source>The unit of the grade was not stated, so the metal is {amount} × grade, and not a mass. For grades in per cent, it is a hundred times the tonnes of metal.</source>
<translation>A unidade do teor não foi informada, então o metal é {amount} × teor, e não uma massa. Para teores em porcentagem, ele é cem vezes as toneladas de metal.</translation>
</message>
<message>
<source>The value</source>
<translation>O valor</translation>
</message>
<message>
<source>The value at the polygons' edge holds for every one of the fields.</source>
<translation>O valor na borda dos polígonos vale para cada um dos campos.</translation>
</message>
<message>
<source>The value is regressed on all of these at once.</source>
<translation>A regressão do valor é feita sobre todos estes de uma vez.</translation>
</message>
<message>
<source>The value that the truth stays under with each chance, if the error is Gaussian.</source>
<translation>O valor que a realidade não ultrapassa com cada probabilidade, se o erro for gaussiano.</translation>
</message>
<message>
<source>The value that the truth stays under with each chance.</source>
<translation>O valor abaixo do qual a verdade fica com cada chance.</translation>
</message>
<message>
<source>The values are directions, so it maps their sines and cosines.</source>
<translation>Os valores são direções, e por isso são mapeados seus senos e cossenos.</translation>
</message>
<message>
<source>The values are far from normal, so the model's shape is taken from their ranks.</source>
<translation>Os valores estão longe da distribuição normal; por isso, a forma do modelo vem de seus postos.</translation>
</message>
<message>
<source>The values are not normal.</source>
<translation>Os valores não são normais.</translation>
</message>
<message>
<source>The values at which the map's colours change, such as legal limits. If left empty, round numbers are chosen from the map.</source>
<translation>Os valores em que as cores do mapa mudam, como limites legais. Se ficar vazio, números redondos são escolhidos a partir do mapa.</translation>
</message>
<message>
<source>The values differ only beyond their fifth digit, and a raster keeps seven. For a smooth map, subtract a constant from the field first.</source>
<translation>Os valores só diferem depois do quinto algarismo, e um raster guarda sete. Para um mapa suave, subtraia antes uma constante do campo.</translation>
</message>
<message>
<source>The values have a long high tail, and are predicted best with {transform}.</source>
<translation>Os valores têm uma cauda superior longa e são mais bem previstos com {transform}.</translation>
</message>
<message>
<source>The values have a long low tail, and are predicted best with {transform}.</source>
<translation>Os valores têm uma cauda inferior longa e são mais bem previstos com {transform}.</translation>
</message>
<message>
<source>The values have a trend: a tilted plane explains {share:.0%} of their variance. Universal kriging may do better, above all near the edges.</source>
<translation>Os valores têm tendência: um plano inclinado explica {share:.0%} de sua variância. A krigagem universal pode ser melhor, sobretudo perto das bordas.</translation>
</message>
<message>
<source>The values may be normal.</source>
<translation>Os valores podem ser normais.</translation>
</message>
<message>
<source>The values of the lines. If left empty, round numbers are chosen.</source>
<translation>Os valores das linhas. Se ficar vazio, números redondos são escolhidos.</translation>
</message>
<message>
<source>The values span orders of magnitude, so that error is mostly the highest ones'. As a ratio, an estimate is typically too high or too low by a factor of {factor:.2g}.</source>
<translation>Os valores abrangem várias ordens de grandeza, e por isso esse erro vem sobretudo dos mais altos. Em termos relativos, uma estimativa costuma errar, para mais ou para menos, por um fator de {factor:.2g}.</translation>
</message>
<message>
<source>The variables, in order: {names}.</source>
<translation>As variáveis, em ordem: {names}.</translation>
</message>
<message>
<source>The variance of the error. Its square root is the standard error.</source>
<translation>A variância do erro. Sua raiz quadrada é o erro padrão.</translation>
</message>
<message>
<source>The variance of the estimate's error. Indicator kriging has none, and gives the interpolation variance instead.</source>
<translation>A variância do erro da estimativa. A krigagem de indicadores não a tem, e fornece em seu lugar a variância de interpolação.</translation>
</message>
<message>
<source>The variance of this method's error, according to the variogram.</source>
<translation>A variância do erro deste método, segundo o variograma.</translation>
</message>
<message>
<source>The variance says how much the values vary. It is not the error of the mean.</source>
<translation>A variância indica quanto os valores variam. Ela não é o erro da média.</translation>
</message>
<message>
<source>The variogram at the cutoff {cutoff:g}: {model}</source>
<translation>O variograma no teor de corte {cutoff:g}: {model}</translation>
</message>
<message>
<source>The variogram expects {factor:.3g} times the variation that the samples have ({subject}), so variances and probabilities will be wrong. It may be a model of another field, transform or unit. Check those, or leave VARIOGRAM empty to have one fitted.</source>
<translation>O variograma prevê {factor:.3g} vezes a variação que as amostras têm ({subject}), e por isso as variâncias e probabilidades sairão erradas. Ele pode ser o modelo de outro campo, transformação ou unidade. Confira-os, ou deixe VARIOGRAM vazio para que um seja ajustado.</translation>
</message>
<message>
<source>The variogram has a sill of {sill:.3g}, but the logarithms have a variance of only {variance:.3g}: it looks like a model of the raw values. Give a model of the logarithms, or leave VARIOGRAM empty to have one fitted.</source>
<translation>O variograma tem patamar {sill:.3g}, mas a variância dos logaritmos é de apenas {variance:.3g}: parece um modelo dos valores originais. Informe um modelo dos logaritmos, ou deixe VARIOGRAM vazio para que um seja ajustado.</translation>
</message>
<message>
<source>The variogram has three dimensions and the samples have two, so only its level section is used. For drill holes, make a block model.</source>
<translation>O variograma tem três dimensões e as amostras têm duas, por isso só a sua seção horizontal é usada. Para furos de sondagem, faça um modelo de blocos.</translation>
</message>
<message>
<source>The variogram is nearly pure nugget: neighbouring samples are hardly more alike than distant ones, so the map will be close to their mean. Look for outliers, or sample more densely.</source>
<translation>O variograma é quase efeito pepita puro: amostras vizinhas mal se parecem mais que as distantes, e o mapa ficará próximo da média. Procure valores discrepantes ou adense a amostragem.</translation>
</message>
<message>
<source>The variogram of "{name}": {model}</source>
<translation>O variograma de "{name}": {model}</translation>
</message>
<message>
<source>The variogram shows hardly any continuity from one hole or sample to the next, so nothing is measured or indicated. If the geology shows it, set LIMITS.</source>
<translation>O variograma quase não mostra continuidade de um furo ou amostra para o seguinte, e por isso nada é medido nem indicado. Se a geologia a mostra, defina LIMITS.</translation>
</message>
<message>
<source>The variogram's range is beyond the extent of the data, so its sill is poorly known. Ordinary kriging is little affected; simple kriging and probabilities are.</source>
<translation>O alcance do variograma ultrapassa a extensão dos dados, e seu patamar é mal conhecido. Isso pouco afeta a krigagem ordinária, mas afeta a krigagem simples e as probabilidades.</translation>
</message>
<message>
<source>The variogram's range, {reach:.3g}, is far shorter than the spacing of the samples, {spacing:.3g}, so the map will be flat. Check its unit: for a layer in degrees, ranges are in metres.</source>
<translation>O alcance do variograma, {reach:.3g}, é muito menor que o espaçamento das amostras, {spacing:.3g}, e por isso o mapa ficará plano. Confira a unidade: numa camada em graus, os alcances são em metros.</translation>
</message>
<message>
<source>The variograms were fitted to all the samples, which favours the krigings slightly.</source>
<translation>Os variogramas foram ajustados com todas as amostras, o que favorece um pouco as krigagens.</translation>
</message>
<message>
<source>The water table in a valley's wells, on six dates.</source>
<translation>O nível freático nos poços de um vale, em seis datas.</translation>
</message>
<message>
<source>The weights in "{name}" must be 0 or more for every sample, and not all 0. Run Decluster on the same field, or leave WEIGHT_FIELD unset.</source>
<translation>Os pesos em "{name}" devem ser 0 ou mais em todas as amostras, e não todos 0. Execute Desagrupar no mesmo campo ou deixe WEIGHT_FIELD vazio.</translation>
</message>
<message>
<source>The whole grid</source>
<translation>Toda a grade</translation>
</message>
<message>
<source>The winner's map</source>
<translation>Mapa do vencedor</translation>
</message>
<message>
<source>The workbook has a sheet of over 1 GB when unpacked. Save it as CSV.</source>
<translation>A pasta de trabalho tem uma planilha com mais de 1 GB depois de descompactada. Salve-a como CSV.</translation>
</message>
<message>
<source>The workbook of {name} counts its dates from 1904, so QGIS shows them four years early. They were read as Excel shows them.</source>
<translation>A pasta de trabalho de {name} conta as datas a partir de 1904, e por isso o QGIS as mostra quatro anos mais cedo. Elas foram lidas como o Excel as mostra.</translation>
</message>
<message>
<source>The zones with mean, std_error, and the interval from low to high; with their area or tonnage as amount; and with the same four figures for the total.</source>
<translation>As zonas com mean, std_error, e o intervalo de low a high; com a sua área ou tonelagem como amount; e com os mesmos quatro números para o total.</translation>
</message>
<message>
<source>The zones with their estimates, and the ratios of actual to estimated.</source>
<translation>As zonas com suas estimativas e as razões entre o real e o estimado.</translation>
</message>
<message>
<source>The zones with their figures, or one row for the whole area.</source>
<translation>As zonas com seus números, ou uma linha para toda a área.</translation>
</message>
<message>
<source>The {name} is missing in {form}.</source>
<translation>Falta {name} em {form}.</translation>
</message>
<message>
<source>There are no HOLES to show.</source>
<translation>Não há HOLES para mostrar.</translation>
</message>
<message>
<source>There are no ZONES to reconcile.</source>
<translation>Não há ZONES para reconciliar.</translation>
</message>
<message>
<source>There are no barriers. Set BARRIERS, or MASK_IS_BARRIER.</source>
<translation>Não há barreiras. Defina BARRIERS, ou MASK_IS_BARRIER.</translation>
</message>
<message>
<source>There are no domains. Set DOMAINS, or DOMAIN_FIELD.</source>
<translation>Não há domínios. Defina DOMAINS, ou DOMAIN_FIELD.</translation>
</message>
<message>
<source>There are no lines, since the values run from {low} to {high}. Give LEVELS between those, or a smaller INTERVAL.</source>
<translation>Não há linhas, pois os valores vão de {low} a {high}. Informe LEVELS entre eles, ou um INTERVAL menor.</translation>
</message>
<message>
<source>There are only {count} samples. So few say little about the spatial pattern: treat the result, and above all its uncertainty, as a sketch.</source>
<translation>Há apenas {count} amostras. Tão poucas dizem pouco sobre o padrão espacial: trate o resultado, e sobretudo sua incerteza, como um esboço.</translation>
</message>
<message>
<source>There are too many pairs to use all: a seeded random subsample of 1 pair in {groups} is used.</source>
<translation>Há pares demais para usar todos: é usada uma subamostra aleatória, de semente fixa, com 1 par em cada {groups}.</translation>
</message>
<message>
<source>There are {count} points, but "{name}" has shape {shape}. Give one number for each point.</source>
<translation>Há {count} pontos, mas "{name}" tem a forma {shape}. Informe um número para cada ponto.</translation>
</message>
<message>
<source>There are {count} variables, with the primary. The model's matrices need that many rows, and MEANS, if set, that many numbers.</source>
<translation>Há {count} variáveis, contando a primária. As matrizes do modelo precisam desse número de linhas, e MEANS, se informado, desse número de valores.</translation>
</message>
<message>
<source>There is no column role "{name}" here.</source>
<translation>Não há aqui o papel de coluna "{name}".</translation>
</message>
<message>
<source>There is no open ground around the samples. BARRIERS are what paths can't cross, and MASK is what they stay within. Check both, and their CRS.</source>
<translation>Não há terreno aberto em volta das amostras. BARRIERS é o que os caminhos não podem cruzar, e MASK é onde eles ficam. Verifique ambos, e o SRC de cada um.</translation>
</message>
<message>
<source>There is no output "{name}" here. Use one of {offered}; a probability needs cutoffs.</source>
<translation>Não há a saída "{name}" aqui. Use uma destas: {offered}; uma probabilidade exige teores de corte.</translation>
</message>
<message>
<source>There is no sample called "{name}". Choose one of: {names}.</source>
<translation>Não há um exemplo chamado "{name}". Escolha um destes: {names}.</translation>
</message>
<message>
<source>There is no stage "{name}". Use {known}.</source>
<translation>Não há a etapa "{name}". Use {known}.</translation>
</message>
<message>
<source>There is no structure "{kind}". Use one of: {known}.</source>
<translation>A estrutura "{kind}" não existe. Use uma destas: {known}.</translation>
</message>
<message>
<source>There is no tonnage. Check that the rasters overlap and have data.</source>
<translation>Não há tonelagem. Confira se os rasters se sobrepõem e têm dados.</translation>
</message>
<message>
<source>There is nothing to plan for. Give the samples as INPUT, or an area as MASK.</source>
<translation>Não há o que planejar. Informe as amostras em INPUT, ou uma área em MASK.</translation>
</message>
<message>
<source>There is nothing to write. Give --output, or another raster's flag.</source>
<translation>Não há nada para gravar. Informe --output, ou a opção de outro raster.</translation>
</message>
<message>
<source>There the variogram has made 50, 80 and 95 % of its rise from the nugget.</source>
<translation>Ali o variograma fez 50, 80 e 95 % de sua subida a partir do efeito pepita.</translation>
</message>
<message>
<source>There were none</source>
<translation>Não havia nenhuma</translation>
</message>
<message>
<source>These LEVELS have no line, since the values run from {low} to {high}: {levels}.</source>
<translation>Estes LEVELS não têm linha, pois os valores vão de {low} a {high}: {levels}.</translation>
</message>
<message>
<source>These are averages: one survey gains more or less, by what its samples find.</source>
<translation>Esses valores são médias: cada campanha ganha mais ou menos, conforme o que as amostras encontram.</translation>
</message>
<message>
<source>These are circular statistics. The minimum, the quartiles, the maximum and the limits of the mean run clockwise, and may pass north.</source>
<translation>Estas são estatísticas circulares. O mínimo, os quartis, o máximo e os limites da média seguem o sentido horário, e podem passar pelo norte.</translation>
</message>
<message>
<source>These arrays need {needed:.1f} GB, and {usable:.1f} GB can be spared. Use larger cells, or write only raster files.</source>
<translation>Estas matrizes precisam de {needed:.1f} GB, e há {usable:.1f} GB disponíveis. Use células maiores, ou grave só arquivos raster.</translation>
</message>
<message>
<source>These fields are mapped together, as one series. So they share a unit and colour breaks, and get no contours, sheet, report or model of your own.</source>
<translation>Estes campos são mapeados juntos, como uma série. Por isso, têm a mesma unidade e os mesmos limites das cores, e ficam sem isolinhas, prancha, relatório ou modelo próprio.</translation>
</message>
<message>
<source>These figures can't be right: a density of {density} is taken as {metric} tonnes per cubic metre, which no rock has. Check the density and its unit.</source>
<translation>Estes números não podem estar certos: uma densidade de {density} é tomada como {metric} toneladas por metro cúbico, o que nenhuma rocha tem. Confira a densidade e a sua unidade.</translation>
</message>
<message>
<source>These may have been changed: {places}.</source>
<translation>Estes podem ter sido alterados: {places}.</translation>
</message>
<message>
<source>These mined areas are reconciled with the estimate.</source>
<translation>Estas áreas lavradas são reconciliadas com a estimativa.</translation>
</message>
<message>
<source>These points are estimated too, besides the grid. They are never clipped.</source>
<translation>Estes pontos também são estimados, além da grade. Eles nunca são recortados.</translation>
</message>
<message>
<source>These samples are of the kind "{0}", and the added "{1}". Give one KIND.</source>
<translation>Estas amostras são do tipo "{0}", e as adicionadas, "{1}". Informe um só KIND.</translation>
</message>
<message>
<source>These samples are too few to be estimated the other way.</source>
<translation>Estas amostras são poucas para serem estimadas do outro modo.</translation>
</message>
<message>
<source>These tests take the samples as independent, which neighbours are not. For the mean of an area, use Zonal means.</source>
<translation>Estes testes tomam as amostras como independentes, o que as vizinhas não são. Para a média de uma área, use Médias por zona.</translation>
</message>
<message>
<source>They are all composited at once.</source>
<translation>Todos são compostos de uma só vez.</translation>
</message>
<message>
<source>They are drawn as dots, unless their layer is styled by its values.</source>
<translation>São desenhadas como pontos, a menos que a camada tenha um estilo por valores.</translation>
</message>
<message>
<source>They are on the safe side.</source>
<translation>Eles pecam pela cautela.</translation>
</message>
<message>
<source>They are too narrow, so the map is less sure than it says.</source>
<translation>Eles são estreitos demais, portanto o mapa é menos seguro do que diz.</translation>
</message>
<message>
<source>They count only within a soft boundary.</source>
<translation>Elas só contam dentro de um contato suave.</translation>
</message>
<message>
<source>They don't</source>
<translation>Não se relacionam</translation>
</message>
<message>
<source>They get no weight.</source>
<translation>Elas não recebem peso.</translation>
</message>
<message>
<source>They hold {share:.1%} of the variance. Disjunctive kriging suits the data if the dots on the right stay near the line.</source>
<translation>Eles retêm {share:.1%} da variância. A krigagem disjuntiva convém aos dados se os pontos à direita ficam perto da reta.</translation>
</message>
<message>
<source>They shape the map, but not its uncertainty.</source>
<translation>Elas dão forma ao mapa, mas não à sua incerteza.</translation>
</message>
<message>
<source>Thickness</source>
<translation>Espessura</translation>
</message>
<message>
<source>Thickness field</source>
<translation>Campo da espessura</translation>
</message>
<message>
<source>Thickness raster</source>
<translation>Raster de espessura</translation>
</message>
<message>
<source>Thickness, in the layer's units</source>
<translation>Espessura, nas unidades da camada</translation>
</message>
<message>
<source>Thicknesses in metres of a coal deposit in São Paulo state, from Job Jesus Batista (UNICAMP), printed in Lana (1989). The datum is not stated there; WGS 84 is assumed.</source>
<translation>Espessuras, em metros, de uma jazida de carvão no estado de São Paulo, de Job Jesus Batista (UNICAMP), publicadas em Lana (1989). O datum não é informado ali; adota-se o WGS 84.</translation>
</message>
<message>
<source>This RELATION makes the estimates of quantities agree. Leave CUTOFFS and KIND unset, or else RELATION.</source>
<translation>Esta opção de RELATION concilia estimativas de quantidades. Deixe CUTOFFS e KIND em branco, ou então RELATION.</translation>
</message>
<message>
<source>This RELATION takes from 2 to {most} FIELDS, and there are {count}.</source>
<translation>Esta opção de RELATION aceita de 2 a {most} FIELDS, e há {count}.</translation>
</message>
<message>
<source>This adds the correlation, and the regression of the value on this field.</source>
<translation>Acrescenta a correlação, e a regressão do valor sobre este campo.</translation>
</message>
<message>
<source>This algorithm has another number of dimensions. Change DIMENSIONS, under Settings.</source>
<translation>Este algoritmo tem outro número de dimensões. Mude DIMENSIONS, em Configurações.</translation>
</message>
<message>
<source>This algorithm takes a variogram of "{taken}", and this one is of "{given}". Change "Variogram of", and use that model.</source>
<translation>Este algoritmo aceita um variograma de "{taken}", e este é de "{given}". Mude "Variograma de" e use esse modelo.</translation>
</message>
<message>
<source>This allows for the information effect: blocks are selected on estimates from a future grid of samples this far apart. If left empty, they are selected on their true grades.</source>
<translation>Leva em conta o efeito de informação: os blocos são selecionados por estimativas de uma malha futura de amostras com este espaçamento. Se ficar vazio, são selecionados por seus teores verdadeiros.</translation>
</message>
<message>
<source>This decides what becomes of text such as "&lt;0.5". An upper limit is never halved.</source>
<translation>Decide o que fazer com textos como "&lt;0.5". Um limite superior nunca é dividido ao meio.</translation>
</message>
<message>
<source>This is how the samples' histogram becomes the blocks'. The affine one keeps its shape, which suits only small blocks.</source>
<translation>É assim que o histograma das amostras se torna o dos blocos. A correção afim mantém sua forma, o que só convém a blocos pequenos.</translation>
</message>
<message>
<source>This is one variogram of all the samples. A method that is given no variogram fits one in each domain.</source>
<translation>Este é um só variograma de todas as amostras. Um método que não recebe variograma ajusta um em cada domínio.</translation>
</message>
<message>
<source>This is the mean of all the blocks of each class, without a cutoff, and its 90% interval, from kriging the class as one block. Its outline and its tonnage are taken as exact.</source>
<translation>Esta é a média de todos os blocos de cada classe, sem teor de corte, e seu intervalo de 90%, obtido ao krigar a classe como um só bloco. Seu contorno e sua tonelagem são tidos como exatos.</translation>
</message>
<message>
<source>This is the model of the map in the wizard. Only its shape counts there, so the dots are scaled to its height.</source>
<translation>Este é o modelo do mapa do assistente. Lá só conta a sua forma, por isso os pontos são ajustados à sua altura.</translation>
</message>
<message>
<source>This makes the search an ellipse, with the search radius along the azimuth.</source>
<translation>Transforma a busca numa elipse, com o raio de busca ao longo do azimute.</translation>
</message>
<message>
<source>This makes the search an ellipsoid. Without it or a radius across the azimuth, a search in three dimensions has the variogram's shape.</source>
<translation>Isto faz da busca um elipsoide. Sem ele ou um raio transversal ao azimute, uma busca em três dimensões tem a forma do variograma.</translation>
</message>
<message>
<source>This method can't map values of the kind "{kind}". Use Automatic(kind="direction") for directions, and Classes() for classes.</source>
<translation>Este método não mapeia valores do tipo "{kind}". Use Automatic(kind="direction") para direções, e Classes() para classes.</translation>
</message>
<message>
<source>This method gives the output "{name}" only for points. Leave it out, or set BLOCK to 1, or in a block model SUB_POINTS.</source>
<translation>Este método só dá a saída "{name}" para pontos. Deixe-a de fora, ou defina BLOCK como 1, ou SUB_POINTS em um modelo de blocos.</translation>
</message>
<message>
<source>This method needs 1 to {most} CUTOFFS between {low:g} and {high:g}.</source>
<translation>Este método precisa de 1 a {most} CUTOFFS entre {low:g} e {high:g}.</translation>
</message>
<message>
<source>This method needs a variogram only for its error variance, if it has one, and in three dimensions for the shape of a search that has none.</source>
<translation>Este método só precisa de um variograma para a variância do erro, se a tiver, e, em três dimensões, para dar forma a uma busca que não tenha nenhuma.</translation>
</message>
<message>
<source>This method needs another variable to follow. Set {name}, or choose another method.</source>
<translation>Este método precisa de outra variável para seguir. Defina {name}, ou escolha outro método.</translation>
</message>
<message>
<source>This method's variance is the interpolation variance. It says how much the neighbours disagree, and is not the variance of the error.</source>
<translation>A variância deste método é a variância de interpolação. Ela diz quanto os vizinhos discordam, e não é a variância do erro.</translation>
</message>
<message>
<source>This needs {name}. Run: pip install {name}</source>
<translation>Isto requer {name}. Execute: pip install {name}</translation>
</message>
<message>
<source>This output of Recoverable reserves is used instead of samples.</source>
<translation>Esta saída de Reservas recuperáveis é usada no lugar das amostras.</translation>
</message>
<message>
<source>This raster is exact. A tolerance saves time only on a large raster from many samples: in disjunctive kriging, or if each cell of a flat map solves equations with all the samples, which MAX_POINTS or a barrier may prevent.</source>
<translation>Este raster é exato. Uma tolerância só poupa tempo em um raster grande de muitas amostras: na krigagem disjuntiva, ou se cada célula de um mapa plano resolve equações com todas as amostras, o que MAX_POINTS ou uma barreira pode impedir.</translation>
</message>
<message>
<source>This verdict is on the estimate of {name} itself, not on the chance:</source>
<translation>Esta conclusão é sobre a própria estimativa de {name}, e não sobre a chance:</translation>
</message>
<message>
<source>This version of GDAL can't write this grid as {wanted}, so {path} is in the older format {driver}, which holds the same values.</source>
<translation>Esta versão do GDAL não consegue gravar esta grade como {wanted}, e por isso {path} está no formato mais antigo {driver}, que guarda os mesmos valores.</translation>
</message>
<message>
<source>Those outlines and holes were left out.</source>
<translation>Esses contornos e buracos foram deixados de fora.</translation>
</message>
<message>
<source>Those with under 30 samples</source>
<translation>Os que têm menos de 30 amostras</translation>
</message>
<message>
<source>Three, with each point's Z</source>
<translation>Três, com o Z de cada ponto</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>To</source>
<translation>Até</translation>
</message>
<message>
<source>To choose for yourself, give a model with a nugget.</source>
<translation>Para escolher por conta própria, informe um modelo com efeito pepita.</translation>
</message>
<message>
<source>To count holes, each sample needs the name of its own. Set HOLE_FIELD.</source>
<translation>Para contar furos, cada amostra precisa do nome do seu. Defina HOLE_FIELD.</translation>
</message>
<message>
<source>To do without it, lower SMOOTHING.</source>
<translation>Para dispensá-lo, reduza SMOOTHING.</translation>
</message>
<message>
<source>To reconcile ZONES, set ACTUAL_TONNAGE and ACTUAL_GRADE.</source>
<translation>Para reconciliar ZONES, informe ACTUAL_TONNAGE e ACTUAL_GRADE.</translation>
</message>
<message>
<source>To save time, the raster may differ from the exact one by {share:g} of the samples' standard deviation. For exact results, set TOLERANCE to 0.</source>
<translation>Para poupar tempo, o raster pode diferir do exato em {share:g} do desvio padrão das amostras. Para resultados exatos, defina TOLERANCE como 0.</translation>
</message>
<message>
<source>To the east, to the north, and in three dimensions upwards. If left empty, it suits the samples.</source>
<translation>Para leste, para norte e, em três dimensões, para cima. Se ficar vazio, é adequado às amostras.</translation>
</message>
<message>
<source>To, in the lithology</source>
<translation>Até, na litologia</translation>
</message>
<message>
<source>Today's chance of reaching the limit</source>
<translation>Chance atual de atingir o limite</translation>
</message>
<message>
<source>Today's standard error</source>
<translation>Erro padrão atual</translation>
</message>
<message>
<source>Tolerance</source>
<translation>Tolerância</translation>
</message>
<message>
<source>Tonnage</source>
<translation>Tonelagem</translation>
</message>
<message>
<source>Tonnage is area × thickness × density. With both at 1, it is the area.</source>
<translation>Tonelagem é área × espessura × densidade. Com ambas iguais a 1, é a área.</translation>
</message>
<message>
<source>Tonnage raster</source>
<translation>Raster de tonelagem</translation>
</message>
<message>
<source>Tonnage share</source>
<translation>Proporção da tonelagem</translation>
</message>
<message>
<source>Tonnes per cubic metre (g/cm³)</source>
<translation>Toneladas por metro cúbico (g/cm³)</translation>
</message>
<message>
<source>Tonnes per cubic unit of the layer</source>
<translation>Toneladas por unidade cúbica da camada</translation>
</message>
<message>
<source>Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.</source>
<translation>Poucas amostras puderam ser estimadas. Aumente RADIUS ou reduza MIN_POINTS.</translation>
</message>
<message>
<source>Too few samples have a value of "{name}". Check COPRODUCT_FIELD.</source>
<translation>Poucas amostras têm valor de "{name}". Verifique COPRODUCT_FIELD.</translation>
</message>
<message>
<source>Too few samples lie where the other variables have data: {count}. Check that those cover the samples, and that their CRS is right.</source>
<translation>Há poucas amostras onde as outras variáveis têm dados: {count}. Verifique se elas cobrem as amostras e se o SRC está correto.</translation>
</message>
<message>
<source>Too few samples: {count} with a value and a place of their own, and at least {fewest} are needed. Check the field, and the layer's selection and filter.</source>
<translation>Poucas amostras: {count} com valor e local próprio, e são necessárias pelo menos {fewest}. Confira o campo, a seleção e o filtro da camada.</translation>
</message>
<message>
<source>Too few stations of "{name}" are read on several dates, so each date is mapped alone. A station must have the same coordinates on all its dates.</source>
<translation>Poucas estações de "{name}" são lidas em várias datas, por isso cada data é mapeada sozinha. Uma estação deve ter as mesmas coordenadas em todas as suas datas.</translation>
</message>
<message>
<source>Too many numbers for {form}. Write decimals with a point, not a comma.</source>
<translation>Números demais para {form}. Escreva os decimais com ponto, não com vírgula.</translation>
</message>
<message>
<source>Top of the model</source>
<translation>Topo do modelo</translation>
</message>
<message>
<source>Topography</source>
<translation>Topografia</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Traces</source>
<translation>Traços</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformação</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendência</translation>
</message>
<message>
<source>Trichloroethene in the groundwater beneath a factory.</source>
<translation>Tricloroeteno na água subterrânea sob uma fábrica.</translation>
</message>
<message>
<source>Troy ounces per short ton, with metal in troy ounces</source>
<translation>Onças troy por tonelada curta, com metal em onças troy</translation>
</message>
<message>
<source>Turn it on if barren core was not assayed. It covers each hole from its collar to its end. Otherwise such core counts as not sampled.</source>
<translation>Ative se o testemunho estéril não foi analisado. Vale para cada furo, da boca ao final. Caso contrário, esse testemunho conta como não amostrado.</translation>
</message>
<message>
<source>Turns collar, survey and assay tables into composites at their places in space. The holes follow their surveys by minimum curvature. Columns are found by their usual names, and the log says which were taken. Whatever is wrong in the tables is listed, with what was done about it.</source>
<translation>Transforma as tabelas de bocas, desvios e teores em compostas nas suas posições no espaço. Os furos seguem suas medidas de desvio por curvatura mínima. As colunas são encontradas pelos nomes usuais, e o registro diz quais foram tomadas. Tudo o que está errado nas tabelas é listado, com o que foi feito a respeito.</translation>
</message>
<message>
<source>Two, as on a map</source>
<translation>Duas, como em um mapa</translation>
</message>
<message>
<source>Type the limit for "{field}".</source>
<translation>Digite o limite de "{field}".</translation>
</message>
<message>
<source>Typical error</source>
<translation>Erro típico</translation>
</message>
<message>
<source>Typical error now</source>
<translation>Erro típico atual</translation>
</message>
<message>
<source>Typical error with the new samples</source>
<translation>Erro típico com as novas amostras</translation>
</message>
<message>
<source>Typical error {error}, against {of_mean} from the mean alone: {grade}.</source>
<translation>Erro típico de {error}, contra {of_mean} usando só a média: {grade}.</translation>
</message>
<message>
<source>Uncertainty</source>
<translation>Incerteza</translation>
</message>
<message>
<source>Unclassified</source>
<translation>Não classificado</translation>
</message>
<message>
<source>Under {count} samples give only a rough map.</source>
<translation>Menos de {count} amostras dão só um mapa grosseiro.</translation>
</message>
<message>
<source>Undo</source>
<translation>Desfazer</translation>
</message>
<message>
<source>Unexpected error: {error}. The log has more.</source>
<translation>Erro inesperado: {error}. Há mais detalhes no log.</translation>
</message>
<message>
<source>Uniform conditioning</source>
<translation>Condicionamento uniforme</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidade</translation>
</message>
<message>
<source>Unit of the density</source>
<translation>Unidade da densidade</translation>
</message>
<message>
<source>Unit of the depths</source>
<translation>Unidade das profundidades</translation>
</message>
<message>
<source>Unit of the grade</source>
<translation>Unidade do teor</translation>
</message>
<message>
<source>Unit of the values, such as mg/kg</source>
<translation>Unidade dos valores, como mg/kg</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Krigagem universal</translation>
</message>
<message>
<source>Up to 500. They are ranked, so you can stop early. The report also shows what still more would buy.</source>
<translation>Até 500. Elas vêm em ordem de prioridade, e você pode parar antes. O relatório mostra também o que mais amostras renderiam.</translation>
</message>
<message>
<source>Upper limit of the mean</source>
<translation>Limite superior da média</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Terceiro quartil</translation>
</message>
<message>
<source>Use 1 to 1000 SWATHS.</source>
<translation>Use de 1 a 1000 em SWATHS.</translation>
</message>
<message>
<source>Use 1 to {realisations} REALISATIONS, and 1 to {lines} LINES. For more realisations, run again with another SEED.</source>
<translation>Use de 1 a {realisations} em REALISATIONS e de 1 a {lines} em LINES. Para mais realizações, execute de novo com outra SEED.</translation>
</message>
<message>
<source>Use Z instead of a field</source>
<translation>Usar Z em vez de um campo</translation>
</message>
<message>
<source>Use half the limit</source>
<translation>Usar metade do limite</translation>
</message>
<message>
<source>Use it in place of a field, as with a depth of 0 for a shoreline.</source>
<translation>Use-o em lugar de um campo, como a profundidade 0 de uma linha de costa.</translation>
</message>
<message>
<source>Use my edited model</source>
<translation>Usar meu modelo editado</translation>
</message>
<message>
<source>Use the limit</source>
<translation>Usar o limite</translation>
</message>
<message>
<source>Use the package manager that installed QGIS.</source>
<translation>Use o gerenciador de pacotes que instalou o QGIS.</translation>
</message>
<message>
<source>Use this model</source>
<translation>Usar este modelo</translation>
</message>
<message>
<source>Using {count} samples, from {low:.6g} to {high:.6g}.</source>
<translation>Usando {count} amostras, de {low:.6g} a {high:.6g}.</translation>
</message>
<message>
<source>Using {count} samples, in {classes} classes.</source>
<translation>Usando {count} amostras, em {classes} classes.</translation>
</message>
<message>
<source>Using {size} samples at once needs {needed:.1f} GB, and {usable:.1f} GB can be spared: enough for all of {most} samples. Set MAX_POINTS to 32, which gives nearly the same map.</source>
<translation>Usar {size} amostras de uma vez exige {needed:.1f} GB, e há {usable:.1f} GB disponíveis: o bastante para {most} amostras. Defina MAX_POINTS como 32, o que dá quase o mesmo mapa.</translation>
</message>
<message>
<source>VARIANCE_RATIO must be above 0, and at most 1.</source>
<translation>VARIANCE_RATIO deve ser maior que 0 e no máximo 1.</translation>
</message>
<message>
<source>VARIANCE_RATIO sets the change of support.</source>
<translation>VARIANCE_RATIO define a mudança de suporte.</translation>
</message>
<message>
<source>VARIOGRAM must be a model, its text, or a file with that text.</source>
<translation>VARIOGRAM deve ser um modelo, seu texto, ou um arquivo com esse texto.</translation>
</message>
<message>
<source>VTK file</source>
<translation>Arquivo VTK</translation>
</message>
<message>
<source>Validating…</source>
<translation>Validando…</translation>
</message>
<message>
<source>Validation</source>
<translation>Validação</translation>
</message>
<message>
<source>Validation scores the chance of reaching a cutoff.</source>
<translation>A validação avalia a chance de atingir um teor de corte.</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Value at their edge</source>
<translation>Valor na borda deles</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo de valor</translation>
</message>
<message>
<source>Value field of the added samples</source>
<translation>Campo de valor das amostras adicionadas</translation>
</message>
<message>
<source>Value field of the secondary layer</source>
<translation>Campo de valor da camada secundária</translation>
</message>
<message>
<source>Value fields</source>
<translation>Campos de valor</translation>
</message>
<message>
<source>Value of all the added samples</source>
<translation>Valor de todas as amostras adicionadas</translation>
</message>
<message>
<source>Values beyond a detection limit</source>
<translation>Valores além de um limite de detecção</translation>
</message>
<message>
<source>Values beyond a detection limit, kept as bounds: {count}. The automatic map and kriging use them so, and all else takes the limit for the value.</source>
<translation>Valores além de um limite de detecção, mantidos como censurados: {count}. O mapa automático e a krigagem os usam assim, e todo o resto toma o limite como valor.</translation>
</message>
<message>
<source>Values beyond a detection limit, set to half of a lower one or to an upper one: {count}.</source>
<translation>Valores além de um limite de detecção, igualados à metade do limite inferior ou ao limite superior: {count}.</translation>
</message>
<message>
<source>Values beyond a detection limit, set to it: {count}.</source>
<translation>Valores além de um limite de detecção, igualados a ele: {count}.</translation>
</message>
<message>
<source>Values beyond a detection limit, skipped: {count}.</source>
<translation>Valores além de um limite de detecção, ignorados: {count}.</translation>
</message>
<message>
<source>Values of "{name}" equal to NODATA_VALUE, skipped: {count}.</source>
<translation>Valores de "{name}" iguais a NODATA_VALUE, ignorados: {count}.</translation>
</message>
<message>
<source>Values of "{name}" that the laboratory rejected, such as "{text}", skipped: {count}.</source>
<translation>Valores de "{name}" rejeitados pelo laboratório, como "{text}", ignorados: {count}.</translation>
</message>
<message>
<source>Values of "{name}" whose limit is DETECTION_LIMIT: {count}.</source>
<translation>Valores de "{name}" cujo limite é DETECTION_LIMIT: {count}.</translation>
</message>
<message>
<source>Values of "{name}" with a laboratory's qualifier, such as "{text}", used as they are: {count}.</source>
<translation>Valores de "{name}" com um qualificador do laboratório, como "{text}", usados como estão: {count}.</translation>
</message>
<message>
<source>Variables that the value follows, such as a terrain model for rainfall. Where one has no data, so has the result.</source>
<translation>Variáveis que o valor acompanha, como um modelo de terreno para a chuva. Onde uma delas não tem dados, o resultado também não tem.</translation>
</message>
<message>
<source>Variables that the value may follow, as in the automatic map.</source>
<translation>Variáveis que o valor pode acompanhar, como no mapa automático.</translation>
</message>
<message>
<source>Variables that the value may follow, such as a terrain model for rainfall. Only those that make the map better are used. Where one of those has no data, so has the result.</source>
<translation>Variáveis que o valor pode seguir, como um modelo de terreno para a chuva. Só são usadas as que melhoram o mapa. Onde uma delas não tem dados, o resultado também não tem.</translation>
</message>
<message>
<source>Variance</source>
<translation>Variância</translation>
</message>
<message>
<source>Variance between blocks</source>
<translation>Variância entre blocos</translation>
</message>
<message>
<source>Variance of the map / of the samples</source>
<translation>Variância do mapa / das amostras</translation>
</message>
<message>
<source>Variance within blocks</source>
<translation>Variância dentro dos blocos</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Mapa variográfico</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>Variogram of</source>
<translation>Variograma de</translation>
</message>
<message>
<source>Variogram of the normal scores</source>
<translation>Variograma dos escores normais</translation>
</message>
<message>
<source>Variogram of {name}</source>
<translation>Variograma de {name}</translation>
</message>
<message>
<source>Variogram workbench</source>
<translation>Bancada de variografia</translation>
</message>
<message>
<source>Variogram workbench…</source>
<translation>Bancada de variografia…</translation>
</message>
<message>
<source>Variogram: {model}</source>
<translation>Variograma: {model}</translation>
</message>
<message>
<source>Verdict</source>
<translation>Conclusão</translation>
</message>
<message>
<source>Vertical range</source>
<translation>Alcance vertical</translation>
</message>
<message>
<source>Vertical section</source>
<translation>Seção vertical</translation>
</message>
<message>
<source>Volume</source>
<translation>Volume</translation>
</message>
<message>
<source>Waypoints for a GPS</source>
<translation>Pontos para um GPS</translation>
</message>
<message>
<source>Weight field</source>
<translation>Campo de peso</translation>
</message>
<message>
<source>Weighted by length. The spread narrows, and only overlaps can move the mean.</source>
<translation>Ponderado pelo comprimento. A dispersão diminui, e só sobreposições podem alterar a média.</translation>
</message>
<message>
<source>Weighted samples</source>
<translation>Amostras ponderadas</translation>
</message>
<message>
<source>Weights count only in normal scores and in an indicator's median.</source>
<translation>Os pesos só contam nos escores normais e na mediana de um indicador.</translation>
</message>
<message>
<source>Well readings</source>
<translation>Leituras dos poços</translation>
</message>
<message>
<source>What Jazida needs…</source>
<translation>Do que o Jazida precisa…</translation>
</message>
<message>
<source>What an earlier automatic map chose, from its log, its results or its raster's metadata. The map is then made the same way, and nothing is fitted.</source>
<translation>O que um mapa automático anterior escolheu, tirado do seu registro, dos seus resultados ou dos metadados do seu raster. O mapa é então feito do mesmo modo, sem nenhum ajuste.</translation>
</message>
<message>
<source>What reaches each cutoff. Benefit is the metal that is left after paying for the ore with the cutoff grade.</source>
<translation>O que atinge cada teor de corte. O benefício é o metal que sobra depois de pagar o minério com o teor de corte.</translation>
</message>
<message>
<source>What reaches each cutoff. Metal is {amount} × grade, in the field's units. Benefit is the metal that is left after paying for the ore with the cutoff grade.</source>
<translation>O que atinge cada teor de corte. O metal é {amount} × teor, nas unidades do campo. O benefício é o metal que sobra depois de pagar o minério com o teor de corte.</translation>
</message>
<message>
<source>What the covariates do</source>
<translation>O efeito das covariáveis</translation>
</message>
<message>
<source>What the estimate is</source>
<translation>O que a estimativa representa</translation>
</message>
<message>
<source>What the new samples would buy</source>
<translation>O que as novas amostras renderiam</translation>
</message>
<message>
<source>What was chosen</source>
<translation>O que foi escolhido</translation>
</message>
<message>
<source>What was chosen, and why</source>
<translation>O que foi escolhido, e por quê</translation>
</message>
<message>
<source>What went in</source>
<translation>O que entrou no cálculo</translation>
</message>
<message>
<source>Where</source>
<translation>Onde</translation>
</message>
<message>
<source>Where TOPOGRAPHY has no data, there are no blocks. Check its extent and CRS.</source>
<translation>Onde TOPOGRAPHY não tem dados, não há blocos. Verifique a sua extensão e o seu SRC.</translation>
</message>
<message>
<source>Where a contact cuts a block, the whole is diluted, and the parts are not. By default it is parts if the ore is narrow or its contacts are well known.</source>
<translation>Onde um contato corta um bloco, o todo é diluído, e as partes não. Por padrão são as partes se o minério é estreito ou seus contatos são bem conhecidos.</translation>
</message>
<message>
<source>Where it is far below 0, the estimate can leave the range of the data.</source>
<translation>Onde ela fica muito abaixo de 0, a estimativa pode sair da faixa dos dados.</translation>
</message>
<message>
<source>Where no rock code marks the ore, samples that reach this grade are the domain "ore", and the others "waste". Choose a grade well below the cutoffs that you report.</source>
<translation>Onde nenhum código de rocha marca o minério, as amostras que atingem este teor são o domínio "ore", e as demais "waste". Escolha um teor bem abaixo dos teores de corte que você declara.</translation>
</message>
<message>
<source>Where the directions differ, the values are more continuous along the one that rises slowest. The ellipses are the model's ranges; a dashed one is shrunk to fit.</source>
<translation>Quando as direções diferem, os valores são mais contínuos naquela que sobe mais devagar. As elipses são os alcances do modelo; as tracejadas foram reduzidas para caber.</translation>
</message>
<message>
<source>Where to sample</source>
<translation>Onde amostrar</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Onde amostrar a seguir</translation>
</message>
<message>
<source>Where to sample next, also as GPX</source>
<translation>Onde amostrar a seguir, também em GPX</translation>
</message>
<message>
<source>Where to sample {name} next</source>
<translation>Onde amostrar {name} a seguir</translation>
</message>
<message>
<source>Whole area</source>
<translation>Toda a área</translation>
</message>
<message>
<source>Whole blocks</source>
<translation>Blocos inteiros</translation>
</message>
<message>
<source>Whole numbers stay as they are. Names are numbered from 1, in alphabetical order.</source>
<translation>Números inteiros ficam como estão. Nomes são numerados a partir de 1, em ordem alfabética.</translation>
</message>
<message>
<source>Why the means differ</source>
<translation>Por que as médias diferem</translation>
</message>
<message>
<source>With LITHOLOGY, the rock comes from that table, which has no column "{name}". Clear ROCK_FIELD, or set it to one of: {names}.</source>
<translation>Com LITHOLOGY, a rocha vem dessa tabela, que não tem a coluna "{name}". Limpe ROCK_FIELD, ou escolha uma destas: {names}.</translation>
</message>
<message>
<source>With a drift it is the model of the residuals.</source>
<translation>Com deriva, é o modelo dos resíduos.</translation>
</message>
<message>
<source>With a given VARIOGRAM, these classes don't depend on the values.</source>
<translation>Com um VARIOGRAM informado, estas classes não dependem dos valores.</translation>
</message>
<message>
<source>With a model, the samples are planned for ordinary kriging, and without one for the automatic map.</source>
<translation>Com um modelo, as amostras são planejadas para a krigagem ordinária; sem ele, para o mapa automático.</translation>
</message>
<message>
<source>With all its digits, to repeat the run</source>
<translation>Com todos os dígitos, para repetir a execução</translation>
</message>
<message>
<source>With few samples, a law with their declustered mean and variance gives a smoother curve. Blocks then have the same law.</source>
<translation>Com poucas amostras, uma lei com a média e a variância desagrupadas dá uma curva mais suave. Os blocos têm então a mesma lei.</translation>
</message>
<message>
<source>With kriging, the chance that a block's mean reaches each cutoff. With the probability methods, the expected share of the block that does.</source>
<translation>Com krigagem, a chance de a média de um bloco atingir cada teor de corte. Com os métodos de probabilidade, a proporção esperada do bloco que o atinge.</translation>
</message>
<message>
<source>With least squares, it is where the fit starts.</source>
<translation>Com mínimos quadrados, é o ponto de partida do ajuste.</translation>
</message>
<message>
<source>With one probability everywhere</source>
<translation>Com a mesma probabilidade em toda parte</translation>
</message>
<message>
<source>With shorter edges the hull follows the samples more closely. If left empty, the length suits their spacing.</source>
<translation>Com arestas mais curtas, a envoltória segue as amostras mais de perto. Se ficar vazio, o comprimento se adapta ao espaçamento delas.</translation>
</message>
<message>
<source>With so few samples the variogram is unsure, and so is this forecast. Plan again once some of the new ones are in.</source>
<translation>Com tão poucas amostras o variograma é incerto, e esta previsão também. Planeje de novo quando tiver algumas das novas.</translation>
</message>
<message>
<source>With such values the mean lies far above what most places hold, even at clean samples. To show what a new sample would read, set STATISTIC to the median, and turn HONOUR_SAMPLES on; for totals, keep the mean.</source>
<translation>Com valores assim, a média fica muito acima do que há na maioria dos lugares, mesmo em amostras limpas. Para mostrar o que uma nova amostra indicaria, defina STATISTIC como a mediana e ative HONOUR_SAMPLES; para totais, mantenha a média.</translation>
</message>
<message>
<source>With test samples, none is held out.</source>
<translation>Com amostras de teste, nenhuma é retirada.</translation>
</message>
<message>
<source>With that core as 0</source>
<translation>Com esse testemunho como 0</translation>
</message>
<message>
<source>With that core as not sampled</source>
<translation>Com esse testemunho como não amostrado</translation>
</message>
<message>
<source>With the information effect they have {share:.1%}, so r = {r:.4f}.</source>
<translation>Com o efeito de informação, eles têm {share:.1%}; logo, r = {r:.4f}.</translation>
</message>
<message>
<source>With the other dates, a missing reading of "{name}" is off by about {related}, against {alone} from its own date alone.</source>
<translation>Com as outras datas, uma leitura ausente de "{name}" é estimada com erro de cerca de {related}, contra {alone} usando só a própria data.</translation>
</message>
<message>
<source>With {0:.0%} confidence, the mean lies from {1} to {2}.</source>
<translation>Com {0:.0%} de confiança, a média fica entre {1} e {2}.</translation>
</message>
<message>
<source>With {count} more, the area on the wrong side of {cutoff} is expected to fall from {now} to {then} of the map.</source>
<translation>Com mais {count}, espera-se que a área do lado errado de {cutoff} caia de {now} para {then} do mapa.</translation>
</message>
<message>
<source>With {count} more, the typical error is expected to fall from {now} to {then}, which is {gain} less.</source>
<translation>Com mais {count}, espera-se que o erro típico caia de {now} para {then}, ou seja, {gain} a menos.</translation>
</message>
<message>
<source>With {count} neighbours, the interpolation variance mostly reflects distant samples, and is too high. Set MAX_POINTS to about 12 for a local measure.</source>
<translation>Com {count} vizinhos, a variância de interpolação reflete sobretudo amostras distantes e fica alta demais. Defina MAX_POINTS em torno de 12 para uma medida local.</translation>
</message>
<message>
<source>With {half} it would be {fewer}, and with {most} it would be {more}.</source>
<translation>Com {half} seria {fewer}, e com {most} seria {more}.</translation>
</message>
<message>
<source>Within noise of the best</source>
<translation>Empate técnico com o melhor</translation>
</message>
<message>
<source>Within polygons</source>
<translation>Dentro de polígonos</translation>
</message>
<message>
<source>Without a RADIUS, every cell has as many neighbours as any other.</source>
<translation>Sem RADIUS, todas as células têm o mesmo número de vizinhos.</translation>
</message>
<message>
<source>Without an interpolation variance for every block, the variance is unknown.</source>
<translation>Sem a variância de interpolação de todos os blocos, a variância é desconhecida.</translation>
</message>
<message>
<source>Without it this is Hardy's own form, which is biased away from the samples.</source>
<translation>Sem ele, esta é a forma original de Hardy, que tem viés longe das amostras.</translation>
</message>
<message>
<source>Without samples there is no hull.</source>
<translation>Sem amostras não há envoltória.</translation>
</message>
<message>
<source>Without samples, it is the field's own.</source>
<translation>Sem amostras, é o do próprio campo.</translation>
</message>
<message>
<source>Workbench…</source>
<translation>Bancada…</translation>
</message>
<message>
<source>Wrong</source>
<translation>Erro</translation>
</message>
<message>
<source>X and Y seem swapped in {count} of {total} rows, such as ({x:.10g}, {y:.10g}): they lie far off, and would lie among the others if swapped back. Correct them, or the map is wrong. Counting the samples from 1, they are: {rows}.</source>
<translation>X e Y parecem trocados em {count} de {total} linhas, como ({x:.10g}, {y:.10g}): elas ficam muito longe, e ficariam entre as outras se X e Y fossem destrocados. Corrija-as, ou o mapa sairá errado. Contando as amostras a partir de 1, são elas: {rows}.</translation>
</message>
<message>
<source>X from {0} to {2}, and Y from {1} to {3}</source>
<translation>X de {0} a {2}, e Y de {1} a {3}</translation>
</message>
<message>
<source>Yamamoto's measure of how much the neighbours of each cell disagree.</source>
<translation>A medida de Yamamoto de quanto os vizinhos de cada célula divergem.</translation>
</message>
<message>
<source>Year</source>
<translation>Ano</translation>
</message>
<message>
<source>You can also krige the logarithms, with TRANSFORM.</source>
<translation>Também é possível krigar os logaritmos, com TRANSFORM.</translation>
</message>
<message>
<source>Your own model was dropped, since the rasters have changed.</source>
<translation>O seu modelo foi descartado, pois os rasters mudaram.</translation>
</message>
<message>
<source>Your own model, for "{field}" only. {transform}: {model}</source>
<translation>O seu próprio modelo, só para "{field}". {transform}: {model}</translation>
</message>
<message>
<source>ZONES has no polygons. Check its selection and filter.</source>
<translation>ZONES não tem polígonos. Confira a seleção e o filtro.</translation>
</message>
<message>
<source>ZONES has no zones that a legend could tell apart. Give the filled bands from "Contours and zones", or polygons that are coloured by class.</source>
<translation>ZONES não tem zonas que uma legenda possa distinguir. Informe as faixas preenchidas de "Isolinhas e zonas", ou polígonos coloridos por classe.</translation>
</message>
<message>
<source>ZONES has {count} polygons, and there must be 1 to {most}. Select some.</source>
<translation>ZONES tem {count} polígonos, e deve haver de 1 a {most}. Selecione alguns.</translation>
</message>
<message>
<source>Zonal means</source>
<translation>Médias por zona</translation>
</message>
<message>
<source>Zonal means of {name}</source>
<translation>Médias por zona de {name}</translation>
</message>
<message>
<source>Zone</source>
<translation>Zona</translation>
</message>
<message>
<source>Zone name</source>
<translation>Nome da zona</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>Zones left NULL, since they have no ground to estimate: {count}, such as {name}.</source>
<translation>Zonas deixadas como NULL, por não terem terreno a estimar: {count}, como {name}.</translation>
</message>
<message>
<source>Zones that stay under MIN_AREA, since they have no neighbour to join: {count}. The whole map has {hectares} hectares.</source>
<translation>Zonas que ficam abaixo de MIN_AREA por não terem vizinha a que se unir: {count}. O mapa todo tem {hectares} hectares.</translation>
</message>
<message>
<source>a limit that is not stated is {0}</source>
<translation>um limite não informado vale {0}</translation>
</message>
<message>
<source>a strong map</source>
<translation>um mapa forte</translation>
</message>
<message>
<source>a tilted plane</source>
<translation>um plano inclinado</translation>
</message>
<message>
<source>a useful map</source>
<translation>um mapa útil</translation>
</message>
<message>
<source>a weak map</source>
<translation>um mapa fraco</translation>
</message>
<message>
<source>an infinite range needs a finite one across it: add minor= and azimuth=.</source>
<translation>um alcance infinito exige um alcance transversal finito: acrescente minor= e azimuth=.</translation>
</message>
<message>
<source>anisotropic {kinds}</source>
<translation>{kinds} anisotrópico</translation>
</message>
<message>
<source>another program has locked it</source>
<translation>outro programa o bloqueou</translation>
</message>
<message>
<source>at or above a limit</source>
<translation>no limite ou acima</translation>
</message>
<message>
<source>automatic</source>
<translation>automático</translation>
</message>
<message>
<source>bands</source>
<translation>faixas</translation>
</message>
<message>
<source>batch, many fields, time series, dates, monthly, animation, multiband</source>
<translation>lote, muitos campos, série temporal, datas, mensal, animação, multibanda</translation>
</message>
<message>
<source>below a limit</source>
<translation>abaixo de um limite</translation>
</message>
<message>
<source>best, choose, rank, accuracy, RMSE</source>
<translation>melhor, escolher, classificar, acurácia, REQM, RMSE</translation>
</message>
<message>
<source>categorical, categories, indicator, soil type, lithology, facies, confusion matrix</source>
<translation>categórico, categorias, indicadora, tipo de solo, litologia, fácies, matriz de confusão</translation>
</message>
<message>
<source>classes</source>
<translation>classes</translation>
</message>
<message>
<source>contour lines, isolines, isopleths, filled contours, isobands, area, management zones, polygons</source>
<translation>curvas de nível, isolinhas, isovalores, contornos, faixas, área, zonas de manejo, polígonos</translation>
</message>
<message>
<source>contours</source>
<translation>isolinhas</translation>
</message>
<message>
<source>convex, concave, boundary, domain, clip, mask</source>
<translation>convexa, côncava, limite, domínio, recorte, máscara</translation>
</message>
<message>
<source>cross validation, validate, accuracy, RMSE, leave one out, k-fold, residuals, error, Brier</source>
<translation>validação-cruzada, validar, acurácia, REQM, RMSE, deixar um de fora, partições, resíduos, erro, Brier</translation>
</message>
<message>
<source>date, band, extract, export, time series, single</source>
<translation>data, banda, extrair, exportar, série temporal, único</translation>
</message>
<message>
<source>day</source>
<translation>dia</translation>
</message>
<message>
<source>drill hole, borehole, collar, survey, assay, composite, bench, trace, 3D</source>
<translation>furo de sondagem, sondagem, boca, desvio, teor, composta, bancada, traço, 3D</translation>
</message>
<message>
<source>drill hole, borehole, interval, assay, regularise, thickness, accumulation</source>
<translation>furo, sondagem, intervalo, análise, regularizar, espessura, acumulação</translation>
</message>
<message>
<source>estimate</source>
<translation>estimativa</translation>
</message>
<message>
<source>filled readings</source>
<translation>leituras preenchidas</translation>
</message>
<message>
<source>interpolate, interpolation, Hardy, radial basis function, RBF, spline</source>
<translation>interpolar, interpolação, Hardy, função de base radial, RBF, spline</translation>
</message>
<message>
<source>interpolate, interpolation, co-kriging, multivariate, covariate, secondary, collocated, coregionalisation</source>
<translation>interpolar, interpolação, co-krigagem, multivariada, covariável, secundária, colocalizada, corregionalização</translation>
</message>
<message>
<source>interpolate, interpolation, geostatistics, ordinary kriging, simple kriging, universal kriging, external drift, regression kriging, block kriging, barriers, faults</source>
<translation>interpolar, interpolação, geoestatística, krigagem ordinária, krigagem simples, krigagem universal, deriva externa, krigagem com regressão, krigagem de blocos, barreiras, falhas</translation>
</message>
<message>
<source>interpolate, interpolation, inverse distance weighting, inverse distance weighted, Shepard, Yamamoto, barriers, faults</source>
<translation>interpolar, interpolação, IQD, inverso do quadrado da distância, distância inversa ponderada, Shepard, Yamamoto, barreiras, falhas</translation>
</message>
<message>
<source>interpolate, interpolation, kriging, geostatistics, uncertainty, probability, skewed, easy, direction, contours, barriers, faults, breaklines, rivers, lakes, bathymetry, terrain, rainfall, contamination, IDW, inverse distance weighting</source>
<translation>interpolar, interpolação, krigagem, geoestatística, incerteza, probabilidade, assimétrico, fácil, direção, curvas de nível, barreiras, falhas, linhas de quebra, rios, lagos, batimetria, relevo, chuva, contaminação, IQD, inverso da distância</translation>
</message>
<message>
<source>isotropic</source>
<translation>isotrópico</translation>
</message>
<message>
<source>isotropic {kinds}</source>
<translation>{kinds} isotrópico</translation>
</message>
<message>
<source>it is a folder</source>
<translation>é uma pasta</translation>
</message>
<message>
<source>its limit</source>
<translation>o seu limite</translation>
</message>
<message>
<source>least area, in ha</source>
<translation>área mínima, em ha</translation>
</message>
<message>
<source>logarithms</source>
<translation>logaritmos</translation>
</message>
<message>
<source>map</source>
<translation>mapa</translation>
</message>
<message>
<source>map unit</source>
<translation>unidade do mapa</translation>
</message>
<message>
<source>map units</source>
<translation>unidades do mapa</translation>
</message>
<message>
<source>maps</source>
<translation>mapas</translation>
</message>
<message>
<source>measured, indicated, inferred, JORC, NI 43-101, confidence, efficiency</source>
<translation>medido, indicado, inferido, JORC, NI 43-101, confiança, eficiência</translation>
</message>
<message>
<source>metre</source>
<translation>metro</translation>
</message>
<message>
<source>month</source>
<translation>mês</translation>
</message>
<message>
<source>nearest neighbour, polygons of influence, Voronoi, Thiessen</source>
<translation>vizinho mais próximo, polígonos de influência, Voronoi, Thiessen</translation>
</message>
<message>
<source>negative assays stand for limits</source>
<translation>análises negativas representam limites</translation>
</message>
<message>
<source>new samples</source>
<translation>novas amostras</translation>
</message>
<message>
<source>no</source>
<translation>não</translation>
</message>
<message>
<source>no better than that</source>
<translation>não é melhor do que isso</translation>
</message>
<message>
<source>no better than the mean</source>
<translation>não é melhor que a média</translation>
</message>
<message>
<source>no variation</source>
<translation>sem variação</translation>
</message>
<message>
<source>not known</source>
<translation>desconhecido</translation>
</message>
<message>
<source>not set</source>
<translation>vazio</translation>
</message>
<message>
<source>p-value</source>
<translation>valor-p</translation>
</message>
<message>
<source>p-value of normality</source>
<translation>valor-p da normalidade</translation>
</message>
<message>
<source>p-value of the supposed mean</source>
<translation>valor-p da média suposta</translation>
</message>
<message>
<source>print, layout, PDF, PNG, export, legend, client, figure</source>
<translation>imprimir, layout, PDF, PNG, exportar, legenda, cliente, figura</translation>
</message>
<message>
<source>probability</source>
<translation>probabilidade</translation>
</message>
<message>
<source>probability, risk, threshold, exceedance, indicator kriging, Hermite, anamorphosis</source>
<translation>probabilidade, risco, limiar, excedência, krigagem indicadora, Hermite, anamorfose</translation>
</message>
<message>
<source>reconciliation, F1, F2, F3, F4, mine call factor, grade control, plant</source>
<translation>reconciliação, F1, F2, F3, F4, mine call factor, controle de teor, usina</translation>
</message>
<message>
<source>report</source>
<translation>relatório</translation>
</message>
<message>
<source>report, mineral resource, measured, indicated, inferred, tonnage, grade, audit</source>
<translation>relatório, recurso mineral, medido, indicado, inferido, tonelagem, teor, auditoria</translation>
</message>
<message>
<source>resource, total, volume, mean grade, dispersion, zonal statistics, Yamamoto</source>
<translation>recurso, total, volume, cubagem, teor médio, dispersão, estatística zonal, Yamamoto</translation>
</message>
<message>
<source>samples</source>
<translation>amostras</translation>
</message>
<message>
<source>sampling design, plan, infill, survey, monitoring network, densify, GPS, GPX</source>
<translation>plano de amostragem, malha, adensamento, campanha, rede de monitoramento, GPS, GPX</translation>
</message>
<message>
<source>scores</source>
<translation>avaliação</translation>
</message>
<message>
<source>selectivity, cutoff, change of support, affine, lognormal, reconciliation</source>
<translation>seletividade, teor de corte, parametrização, mudança de suporte, afim, lognormal, reconciliação</translation>
</message>
<message>
<source>semivariogram, covariance, correlogram, anisotropy, nugget, sill, range, fit</source>
<translation>semivariograma, covariância, correlograma, anisotropia, efeito pepita, patamar, alcance, ajuste</translation>
</message>
<message>
<source>series</source>
<translation>série</translation>
</message>
<message>
<source>sheet</source>
<translation>prancha</translation>
</message>
<message>
<source>standard error</source>
<translation>erro padrão</translation>
</message>
<message>
<source>statistics, histogram, box plot, outlier, correlation, regression, contact plot, normality, t-test</source>
<translation>estatísticas, histograma, diagrama de caixa, valor discrepante, correlação, regressão, gráfico de contato, normalidade, teste t</translation>
</message>
<message>
<source>such as 100; 300</source>
<translation>como 100; 300</translation>
</message>
<message>
<source>swath plot, bias, smoothing, validation of blocks, drift</source>
<translation>análise de deriva, swath plot, viés, suavização, validação de blocos</translation>
</message>
<message>
<source>the azimuth, the dip and the roll must be finite numbers of degrees.</source>
<translation>o azimute, o mergulho e a rotação devem ser números finitos de graus.</translation>
</message>
<message>
<source>the file is incomplete</source>
<translation>o arquivo está incompleto</translation>
</message>
<message>
<source>the first</source>
<translation>a primeira</translation>
</message>
<message>
<source>the format doesn't keep the grid</source>
<translation>o formato não preserva a grade</translation>
</message>
<message>
<source>the format doesn't keep the values or the empty cells</source>
<translation>o formato não preserva os valores ou as células vazias</translation>
</message>
<message>
<source>the format holds only one band</source>
<translation>o formato comporta só uma banda</translation>
</message>
<message>
<source>the map's name</source>
<translation>o nome do mapa</translation>
</message>
<message>
<source>the minor axis is {minor:g}, but must be above 0, finite, and at most the major one, {major:g}. To swap the two, turn the azimuth by 90.</source>
<translation>o eixo menor é {minor:g}, mas deve ser maior que 0, finito e no máximo igual ao maior, {major:g}. Para trocá-los, gire o azimute em 90.</translation>
</message>
<message>
<source>the power {power:g}</source>
<translation>a potência {power:g}</translation>
</message>
<message>
<source>the range is {value:g}, but must be above 0.</source>
<translation>o alcance é {value:g}, mas deve ser maior que 0.</translation>
</message>
<message>
<source>the vertical range is {value:g}, but must be above 0, and finite.</source>
<translation>o alcance vertical é {value:g}, mas deve ser maior que 0, e finito.</translation>
</message>
<message>
<source>the {name} is {value:g}, but must be a finite number, 0 or more.</source>
<translation>{name} é {value:g}, mas deve ser um número finito, 0 ou maior.</translation>
</message>
<message>
<source>their commonest class</source>
<translation>sua classe mais comum</translation>
</message>
<message>
<source>their maximum</source>
<translation>o máximo</translation>
</message>
<message>
<source>their mean</source>
<translation>a média</translation>
</message>
<message>
<source>their mean direction</source>
<translation>sua direção média</translation>
</message>
<message>
<source>their minimum</source>
<translation>o mínimo</translation>
</message>
<message>
<source>there is no layer to append to</source>
<translation>não há camada à qual acrescentar</translation>
</message>
<message>
<source>this GDAL lacks the format</source>
<translation>este GDAL não tem o formato</translation>
</message>
<message>
<source>turning bands, realisation, conditional, Monte Carlo, uncertainty, random field</source>
<translation>bandas rotativas, realização, condicional, Monte Carlo, incerteza, campo aleatório</translation>
</message>
<message>
<source>uncertainty</source>
<translation>incerteza</translation>
</message>
<message>
<source>weights, polygons of influence, Voronoi, Thiessen, cells, preferential sampling</source>
<translation>pesos, polígonos de influência, Voronoi, Thiessen, células, amostragem preferencial</translation>
</message>
<message>
<source>year</source>
<translation>ano</translation>
</message>
<message>
<source>yes</source>
<translation>sim</translation>
</message>
<message>
<source>zones, polygons, error of the mean, confidence interval, total, lease, field, stock, volume</source>
<translation>zonas, polígonos, erro da média, intervalo de confiança, total, concessão, talhão, estoque, volume, cubagem</translation>
</message>
<message>
<source>{0} intervals became {1} composites. Gaps and overlaps: {2}.</source>
<translation>{0} intervalos viraram {1} compostas. Lacunas e sobreposições: {2}.</translation>
</message>
<message>
<source>{0}, taken as a blank assay</source>
<translation>{0}, tomado como análise em branco</translation>
</message>
<message>
<source>{1} against {0}</source>
<translation>{1} em função de {0}</translation>
</message>
<message>
<source>{amount} as mined</source>
<translation>{amount} na lavra</translation>
</message>
<message>
<source>{amount} where {name} ≥ {level:.10g}</source>
<translation>{amount} onde {name} ≥ {level:.10g}</translation>
</message>
<message>
<source>{azimuth:.0f}°, dip {dip:.0f}°</source>
<translation>{azimuth:.0f}°, mergulho {dip:.0f}°</translation>
</message>
<message>
<source>{best} has the lowest RMSE, but these are within noise of it: {others}.</source>
<translation>{best} tem a menor REQM, mas em empate técnico com: {others}.</translation>
</message>
<message>
<source>{best} is clearly the best.</source>
<translation>{best} é claramente o melhor método.</translation>
</message>
<message>
<source>{classes}, at a cutoff of {cutoff}: nothing.</source>
<translation>{classes}, com teor de corte de {cutoff}: nada.</translation>
</message>
<message>
<source>{classes}, at a cutoff of {cutoff}: {amount} {tonnage}, with a mean grade of {grade}, which holds {metal} of metal.</source>
<translation>{classes}, com teor de corte de {cutoff}: {amount} {tonnage}, com teor médio de {grade}, contendo {metal} de metal.</translation>
</message>
<message>
<source>{classes}, at a cutoff of {cutoff}: {amount} {tonnage}, with a mean grade of {grade}.</source>
<translation>{classes}, com teor de corte de {cutoff}: {amount} {tonnage}, com teor médio de {grade}.</translation>
</message>
<message>
<source>{cost} a tonne of ore</source>
<translation>{cost} por tonelada de minério</translation>
</message>
<message>
<source>{cost} a tonne of rock</source>
<translation>{cost} por tonelada de rocha</translation>
</message>
<message>
<source>{count} of {total} rows share their date and time in "{name}" with too few others for a map. To map the readings of each {step} together, set GROUP_DATES_BY to "{step}".</source>
<translation>{count} de {total} linhas têm a mesma data e hora em "{name}" que poucas outras, o que não basta para um mapa. Para mapear juntas as leituras de cada {step}, defina GROUP_DATES_BY como "{step}".</translation>
</message>
<message>
<source>{count} of {total} samples reach SHELL_CUTOFF, and a shell needs {fewest} on each side. Choose a grade between the waste's and the ore's. If the waste was not assayed, desurvey with GAPS_ARE_ZERO or BLANKS_ARE_ZERO.</source>
<translation>{count} de {total} amostras atingem SHELL_CUTOFF, e um envelope precisa de {fewest} de cada lado. Escolha um teor entre o do estéril e o do minério. Se o estéril não foi analisado, posicione os furos com GAPS_ARE_ZERO ou BLANKS_ARE_ZERO.</translation>
</message>
<message>
<source>{count}, from the field "{name}"</source>
<translation>{count}, do campo "{name}"</translation>
</message>
<message>
<source>{factor}, of the grade</source>
<translation>{factor}, do teor</translation>
</message>
<message>
<source>{factor}, of the metal</source>
<translation>{factor}, do metal</translation>
</message>
<message>
<source>{factor}, of the tonnage</source>
<translation>{factor}, da tonelagem</translation>
</message>
<message>
<source>{field} above {limit:.10g}</source>
<translation>{field} acima de {limit:.10g}</translation>
</message>
<message>
<source>{field} below {limit:.10g}</source>
<translation>{field} abaixo de {limit:.10g}</translation>
</message>
<message>
<source>{flaw}: {count}, such as in "{hole}".</source>
<translation>{flaw}: {count}, como em "{hole}".</translation>
</message>
<message>
<source>{grade} needs its tonnage. Set {name}.</source>
<translation>{grade} precisa de sua tonelagem. Defina {name}.</translation>
</message>
<message>
<source>{job} needs quantities, and "{name}" holds classes, whose codes can't be averaged. Use a field that is 1 for one class and 0 for the others.</source>
<translation>{job} precisa de quantidades, e "{name}" contém classes, cujos códigos não têm média. Use um campo que valha 1 para uma classe e 0 para as outras.</translation>
</message>
<message>
<source>{job} needs quantities, and "{name}" holds directions, which can't be averaged as plain numbers. Use their sine and cosine instead, or another field.</source>
<translation>{job} precisa de quantidades, e "{name}" contém direções, cuja média não se calcula como a de números comuns. Use o seno e o cosseno delas, ou outro campo.</translation>
</message>
<message>
<source>{kind}: an angle does nothing without {minor}= or vertical=. Add one.</source>
<translation>{kind}: um ângulo não faz nada sem {minor}= ou vertical=. Acrescente um deles.</translation>
</message>
<message>
<source>{kind}: the {name} "{found}" is not a number.</source>
<translation>{kind}: em {name}, "{found}" não é um número.</translation>
</message>
<message>
<source>{method} needs a variogram with a sill, and linear, power and logarithmic structures have none. Use a spherical or exponential one, or leave VARIOGRAM empty.</source>
<translation>{method} exige um variograma com patamar, e as estruturas linear, power e logarithmic não o têm. Use spherical ou exponential, ou deixe VARIOGRAM vazio.</translation>
</message>
<message>
<source>{method} of {name}</source>
<translation>{method} de {name}</translation>
</message>
<message>
<source>{method} of {name}, tested on hidden samples</source>
<translation>Teste de {name} em amostras ocultas: {method}</translation>
</message>
<message>
<source>{name} "{text}" was read as {numbers}. If you meant something else, put semicolons between numbers, and no thousands separators: 0.5; 300; 1500</source>
<translation>{name} "{text}" foi lido como {numbers}. Se a intenção era outra, separe os números com ponto e vírgula, sem separador de milhar: 0,5; 300; 1500</translation>
</message>
<message>
<source>{name} (on the sheet)</source>
<translation>{name} (na folha)</translation>
</message>
<message>
<source>{name} can't be opened, or has no geometry. Choose another layer.</source>
<translation>{name} não pode ser aberta, ou não tem geometria. Escolha outra camada.</translation>
</message>
<message>
<source>{name} can't be transformed to the samples' CRS. Check the CRS of both.</source>
<translation>Não é possível transformar {name} para o SRC das amostras. Confira o SRC de ambos.</translation>
</message>
<message>
<source>{name} hardly changes this map, since a cell's domain is that of its nearest sample too. For other boundaries, give polygons in DOMAINS.</source>
<translation>{name} quase não muda este mapa, pois o domínio de uma célula também é o de sua amostra mais próxima. Para outros limites, informe polígonos em DOMAINS.</translation>
</message>
<message>
<source>{name} has "{item}", which is not clearly one number. Put semicolons between numbers, and no thousands separators: 0.5; 300; 1500</source>
<translation>{name} contém "{item}", que não é claramente um único número. Separe os números com ponto e vírgula, sem separador de milhares: 0,5; 300; 1500</translation>
</message>
<message>
<source>{name} has about {count} vertices, and the limit is {most}. Clip it to the area of the samples, or use "Simplify".</source>
<translation>{name} tem cerca de {count} vértices, e o limite é {most}. Recorte a camada pela área das amostras, ou use "Simplificar".</translation>
</message>
<message>
<source>{name} has no cell with data here. Check that the layers overlap.</source>
<translation>{name} não tem células com dados aqui. Confira se as camadas se sobrepõem.</translation>
</message>
<message>
<source>{name} has polygons that overlap or cross themselves. All the area that they cover is used.</source>
<translation>{name} tem polígonos que se sobrepõem ou se cruzam. É usada toda a área que eles cobrem.</translation>
</message>
<message>
<source>{name} holds lines, and needs polygons. If they are outlines, use "Lines to polygons" first.</source>
<translation>{name} contém linhas, e precisa de polígonos. Se forem contornos, use antes "Linhas para polígonos".</translation>
</message>
<message>
<source>{name} is a block model that has lost some of its bands, so their elevations are unknown. Use the whole model.</source>
<translation>{name} é um modelo de blocos que perdeu algumas bandas, por isso as suas cotas são desconhecidas. Use o modelo inteiro.</translation>
</message>
<message>
<source>{name} is a block model, and the other layer is flat.</source>
<translation>{name} é um modelo de blocos, e a outra camada é plana.</translation>
</message>
<message>
<source>{name} is empty. Give a box with its west, south, east and north.</source>
<translation>{name} está vazio. Informe um retângulo com oeste, sul, leste e norte.</translation>
</message>
<message>
<source>{name} is given both in the method and beside it. Give it once.</source>
<translation>{name} foi informado no método e também fora dele. Informe-o uma só vez.</translation>
</message>
<message>
<source>{name} is not a finite number. Give one.</source>
<translation>{name} não é um número finito. Informe um.</translation>
</message>
<message>
<source>{name} is not a point layer. Use "Create points layer from table", or load it with X and Y fields that hold plain numbers. For degrees with minutes and seconds, add it as delimited text with "DMS coordinates" ticked.</source>
<translation>{name} não é uma camada de pontos. Use "Criar camada de pontos a partir de tabela", ou carregue-a com campos X e Y que contenham apenas números. Para graus com minutos e segundos, adicione-a como texto delimitado, com "Coordenadas GMS" marcado.</translation>
</message>
<message>
<source>{name} is not set. Choose a layer.</source>
<translation>{name} não foi definido. Escolha uma camada.</translation>
</message>
<message>
<source>{name} is not used. {reason}</source>
<translation>{name} não é usado. {reason}</translation>
</message>
<message>
<source>{name} is rotated. Warp it to north-up first.</source>
<translation>{name} está rotacionado. Reprojete-o antes, com o norte para cima.</translation>
</message>
<message>
<source>{name} is the wrong raster: its content is "{content}". {remedy}</source>
<translation>{name} é o raster errado: seu conteúdo é "{content}". {remedy}</translation>
</message>
<message>
<source>{name} is {value:g}, but must be above {low:g} and below {high:g}.</source>
<translation>{name} é {value:g}, mas deve ser maior que {low:g} e menor que {high:g}.</translation>
</message>
<message>
<source>{name} must be above 0.</source>
<translation>{name} deve ser maior que 0.</translation>
</message>
<message>
<source>{name} must be numbers, in rows of equal length: {cause}.</source>
<translation>{name} deve conter números, em linhas de mesmo comprimento: {cause}.</translation>
</message>
<message>
<source>{name} must end in .gpx or .csv.</source>
<translation>{name} deve terminar em .gpx ou .csv.</translation>
</message>
<message>
<source>{name} must hold whole numbers, and at most {most} different ones.</source>
<translation>{name} deve ter números inteiros, e no máximo {most} diferentes.</translation>
</message>
<message>
<source>{name} needs a flat map, and the samples reach over 5,500 km from their centre. Map them region by region, or give each ocean or continent as a domain.</source>
<translation>{name} precisa de um mapa plano, e as amostras chegam a mais de 5.500 km do seu centro. Mapeie-as região por região, ou informe cada oceano ou continente como um domínio.</translation>
</message>
<message>
<source>{name} needs domains. Set a domain field, or SHELL_CUTOFF.</source>
<translation>{name} precisa de domínios. Defina um campo de domínio, ou SHELL_CUTOFF.</translation>
</message>
<message>
<source>{name} puts nothing between the samples, so no distance changes.</source>
<translation>{name} não põe nada entre as amostras, então nenhuma distância muda.</translation>
</message>
<message>
<source>{name} takes the names of domains, each with a number above 0, such as "ore = 3.1; waste = 2.7".</source>
<translation>{name} recebe nomes de domínios, cada um com um número acima de 0, como "ore = 3.1; waste = 2.7".</translation>
</message>
<message>
<source>{name} works in two dimensions only. In three, give each fault block as a domain.</source>
<translation>{name} só funciona em duas dimensões. Em três, informe cada bloco de falha como um domínio.</translation>
</message>
<message>
<source>{name}, chance of another class</source>
<translation>{name}, chance de outra classe</translation>
</message>
<message>
<source>{name}, contours</source>
<translation>{name}, isolinhas</translation>
</message>
<message>
<source>{name}, direction</source>
<translation>{name}, direção</translation>
</message>
<message>
<source>{name}, estimate</source>
<translation>{name}, estimativa</translation>
</message>
<message>
<source>{name}, interpolation variance</source>
<translation>{name}, variância de interpolação</translation>
</message>
<message>
<source>{name}, likeliest class</source>
<translation>{name}, classe mais provável</translation>
</message>
<message>
<source>{name}, quantile {level:g}</source>
<translation>{name}, quantil {level:g}</translation>
</message>
<message>
<source>{name}, realisation {level:g}</source>
<translation>{name}, realização {level:g}</translation>
</message>
<message>
<source>{name}, resource class</source>
<translation>{name}, classe de recurso</translation>
</message>
<message>
<source>{name}, section</source>
<translation>{name}, seção</translation>
</message>
<message>
<source>{name}, series</source>
<translation>{name}, série</translation>
</message>
<message>
<source>{name}, standard error</source>
<translation>{name}, erro padrão</translation>
</message>
<message>
<source>{name}, variance</source>
<translation>{name}, variância</translation>
</message>
<message>
<source>{observed:.6g} at {place}, where {estimate} was expected</source>
<translation>{observed:.6g} em {place}, onde se esperava {estimate}</translation>
</message>
<message>
<source>{one} and {other} have different grids. Make both in the same run.</source>
<translation>{one} e {other} têm grades diferentes. Gere ambos na mesma execução.</translation>
</message>
<message>
<source>{output} would overwrite {path}, which is also {other}. Choose another file, or another table in it.</source>
<translation>{output} sobrescreveria {path}, que também é {other}. Escolha outro arquivo, ou outra tabela nele.</translation>
</message>
<message>
<source>{output} would overwrite {path}, which is also {other}. Choose another file.</source>
<translation>{output} sobrescreveria {path}, que também é {other}. Escolha outro arquivo.</translation>
</message>
<message>
<source>{path} has a raster "{name}", which a vector layer or table may not replace. Choose another name, or delete that raster first.</source>
<translation>{path} tem um raster "{name}", que uma camada vetorial ou tabela não pode substituir. Escolha outro nome ou exclua esse raster antes.</translation>
</message>
<message>
<source>{path} has a style that was not made for this result. It was kept, so QGIS will open the result in that one. Remove it, or give the result another name.</source>
<translation>{path} tem um estilo que não foi feito para este resultado. Ele foi mantido, e o QGIS abrirá o resultado com ele. Remova-o, ou dê outro nome ao resultado.</translation>
</message>
<message>
<source>{path} has a vector layer or table "{name}", which a raster may not replace. Choose another name, or delete that layer first.</source>
<translation>{path} tem uma camada vetorial ou tabela "{name}", que um raster não pode substituir. Escolha outro nome ou exclua essa camada antes.</translation>
</message>
<message>
<source>{path} holds no variogram model. Choose a file that Jazida saved.</source>
<translation>{path} não contém um modelo de variograma. Escolha um arquivo salvo pelo Jazida.</translation>
</message>
<message>
<source>{path} is damaged, has a password, or is not an Excel workbook. Open it in a spreadsheet program, and save it again without a password, or as CSV.</source>
<translation>{path} está danificado, tem senha ou não é uma pasta de trabalho do Excel. Abra-o em um editor de planilhas e salve-o de novo sem senha, ou como CSV.</translation>
</message>
<message>
<source>{path} is not GeoJSON. Export the layer again, as GeoJSON.</source>
<translation>{path} não é GeoJSON. Exporte a camada de novo, como GeoJSON.</translation>
</message>
<message>
<source>{path}, whose old files are kept in {folder}</source>
<translation>{path}, cujos arquivos antigos estão guardados em {folder}</translation>
</message>
<message>
<source>{price} for the metal that a grade of 1 puts in a tonne</source>
<translation>{price} pelo metal que um teor de 1 põe em uma tonelada</translation>
</message>
<message>
<source>{samples} samples share their place with another, for example at ({example}). Correct them, or set DUPLICATES to use their mean, first, maximum or minimum.</source>
<translation>{samples} amostras dividem o local com outra, por exemplo em ({example}). Corrija-as ou defina DUPLICATES para usar a média, a primeira, o máximo ou o mínimo.</translation>
</message>
<message>
<source>{setting} (on the first page)</source>
<translation>{setting} (na primeira página)</translation>
</message>
<message>
<source>{setting} can't be "{given}". Use one of: {names}.</source>
<translation>{setting} não pode ser "{given}". Use um destes: {names}.</translation>
</message>
<message>
<source>{setting} names "{name}", which is no domain. Use any of: {names}.</source>
<translation>{setting} cita "{name}", que não é um domínio. Use algum destes: {names}.</translation>
</message>
<message>
<source>{share:.0%} of the area has no map, since a raster that it follows has no data there, and gets no new samples.</source>
<translation>{share:.0%} da área não tem mapa, pois um raster que ele acompanha não tem dados ali, e não recebe novas amostras.</translation>
</message>
<message>
<source>{share:.0%} of the area has too few samples of its own for a map, so it gets no new ones here. Plan a first survey of that ground, as the MASK of a run without samples.</source>
<translation>{share:.0%} da área tem amostras próprias de menos para um mapa, e por isso não recebe novas aqui. Planeje uma primeira campanha para esse terreno, como MASK de uma execução sem amostras.</translation>
</message>
<message>
<source>{share:.0%} of the area is unlike any ground that could be tested, so new samples go there first, and their gain is a rough guess. If that ground is not to be mapped, leave it out with a MASK.</source>
<translation>{share:.0%} da área difere de todo terreno que pôde ser testado; as novas amostras vão primeiro para lá, e o ganho é só um palpite. Se esse terreno não é para ser mapeado, exclua-o com uma MASK.</translation>
</message>
<message>
<source>{share:.0%} of the classified ore lies in bays of the outline, where nothing was drilled or sampled. To leave them out, set CLIP to the concave hull, with a CONCAVE_EDGE of {edge:g}.</source>
<translation>{share:.0%} do minério classificado está em reentrâncias do contorno, onde nada foi sondado nem amostrado. Para excluí-las, defina CLIP como a envoltória côncava, com CONCAVE_EDGE de {edge:g}.</translation>
</message>
<message>
<source>{share:.0%} of the core has no assay, and the grades around it are spread into it.</source>
<translation>{share:.0%} do testemunho não tem análise, e os teores ao redor são espalhados para ele.</translation>
</message>
<message>
<source>{share:.0%} of the core has no assay. It lies outside the blocks, which end at the outermost assays, so any ore beyond those is not counted.</source>
<translation>{share:.0%} do testemunho não tem análise. Ele fica fora dos blocos, que terminam nas análises mais externas, e por isso o minério além delas não é contado.</translation>
</message>
<message>
<source>{share:.0%} of the core has no row in the intervals, and is taken as 0.</source>
<translation>{share:.0%} do testemunho não tem linha nos intervalos, e é tomado como 0.</translation>
</message>
<message>
<source>{share:.0%} of the core has no row in the intervals. If it was left unassayed for being barren, turn GAPS_ARE_ZERO on. Otherwise, where it lies between assays, it takes their grades.</source>
<translation>{share:.0%} do testemunho não tem linha nos intervalos. Se ficou sem análise por ser estéril, ative GAPS_ARE_ZERO. Senão, onde estiver entre análises, ele recebe os teores delas.</translation>
</message>
<message>
<source>{share:.0%} of the core is blank in "{name}". If it was left unassayed for being barren, turn BLANKS_ARE_ZERO on. Otherwise, where it lies between assays, it takes their grades.</source>
<translation>{share:.0%} do testemunho está em branco em "{name}". Se ficou sem análise por ser estéril, ative BLANKS_ARE_ZERO. Senão, onde estiver entre análises, ele recebe os teores delas.</translation>
</message>
<message>
<source>{share:.0%} of the core was never assayed: {zeroed:.0%} is taken as 0, and {unknown:.0%} as not sampled.</source>
<translation>{share:.0%} do testemunho nunca foi analisado: {zeroed:.0%} é tomado como 0, e {unknown:.0%} como não amostrado.</translation>
</message>
<message>
<source>{share:.0%} of the ground is too far from the holes to be classified, so it is no resource. If the deposit is known to be continuous over such distances, as some beds are, set LIMITS.</source>
<translation>{share:.0%} do terreno está longe demais dos furos para ser classificado, então não é recurso. Se o depósito é sabidamente contínuo nessas distâncias, como algumas camadas, defina LIMITS.</translation>
</message>
<message>
<source>{share:.0%} of the map lies over {reach} from every sample, which is farther than anything that was tested. To leave that ground out, give a MASK or clip to the concave hull.</source>
<translation>{share:.0%} do mapa fica a mais de {reach} de qualquer amostra, mais longe do que tudo o que foi testado. Para deixar essa área de fora, informe uma MASK ou recorte pela envoltória côncava.</translation>
</message>
<message>
<source>{share}, at a grade of {grade}</source>
<translation>{share}, com teor de {grade}</translation>
</message>
<message>
<source>{span} ({area} ha)</source>
<translation>{span} ({area} ha)</translation>
</message>
<message>
<source>{span} ({area} ha, {share}% of it merged in)</source>
<translation>{span} ({area} ha, dos quais {share}% incorporados)</translation>
</message>
<message>
<source>{stage}: grade</source>
<translation>{stage}: teor</translation>
</message>
<message>
<source>{stage}: tonnage</source>
<translation>{stage}: tonelagem</translation>
</message>
<message>
<source>{table} names no schema, and the search path has none that you may use. Name the schema in the output.</source>
<translation>{table} não indica um esquema, e o caminho de busca não tem nenhum que você possa usar. Indique o esquema na saída.</translation>
</message>
<message>
<source>{title}, with a mean of {mean}</source>
<translation>{title}, com média de {mean}</translation>
</message>
<message>
<source>{transform}, from the top down</source>
<translation>{transform}, de cima para baixo</translation>
</message>
<message>
<source>{what} works in two dimensions only.</source>
<translation>{what} só funciona em duas dimensões.</translation>
</message>
</context>
</TS>
