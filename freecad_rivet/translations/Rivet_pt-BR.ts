<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Made by a language model, and not reviewed by a person. Update with scripts/translate. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>App::Property</name>
  <message>
    <source>A further moment, global, in N·mm</source>
    <translation>Momento adicional, em coordenadas globais, em N·mm</translation>
  </message>
  <message>
    <source>A name from the catalogue</source>
    <translation>Um nome do catálogo</translation>
  </message>
  <message>
    <source>A name from the catalogue. Empty: one that suits the plates</source>
    <translation>Um nome do catálogo. Vazio: um compatível com as chapas</translation>
  </message>
  <message>
    <source>A path or points given outright, in the first plate's frame</source>
    <translation>Trajeto ou pontos informados diretamente, no referencial da primeira chapa</translation>
  </message>
  <message>
    <source>A point on the force's line, global</source>
    <translation>Um ponto da linha de ação da força, em coordenadas globais</translation>
  </message>
  <message>
    <source>A sketch of outlines that rivets must stay out of</source>
    <translation>Esboço com os contornos onde não pode haver rebites</translation>
  </message>
  <message>
    <source>A spreadsheet of load cases</source>
    <translation>Planilha de casos de carga</translation>
  </message>
  <message>
    <source>About the joint's normal, in N·mm</source>
    <translation>Em torno da normal à ligação, em N·mm</translation>
  </message>
  <message>
    <source>Aircraft</source>
    <translation>Aeronáutico</translation>
  </message>
  <message>
    <source>Allowables</source>
    <translation>Tensões admissíveis</translation>
  </message>
  <message>
    <source>Annotation</source>
    <translation>Anotação</translation>
  </message>
  <message>
    <source>Between rows</source>
    <translation>Entre fileiras</translation>
  </message>
  <message>
    <source>Between the rivets of a row</source>
    <translation>Entre os rebites de uma fileira</translation>
  </message>
  <message>
    <source>Between the rivets of a row. Zero: chosen</source>
    <translation>Entre os rebites de uma fileira. Zero: automático</translation>
  </message>
  <message>
    <source>Capacity over that of the unperforated plate</source>
    <translation>Capacidade dividida pela da chapa sem furos</translation>
  </message>
  <message>
    <source>Classic</source>
    <translation>Clássico</translation>
  </message>
  <message>
    <source>Design</source>
    <translation>Projeto</translation>
  </message>
  <message>
    <source>Double over single shear. Zero: 2, or 1.875 under the boiler rules</source>
    <translation>Razão entre corte duplo e corte simples. Zero: 2, ou 1.875 pelas regras de caldeiras</translation>
  </message>
  <message>
    <source>Draw the margins, the load and the critical section</source>
    <translation>Desenhar as margens, a carga e a seção crítica</translation>
  </message>
  <message>
    <source>Each has "on", a face, edge or vertex; and "force", "moment" or both</source>
    <translation>Cada uma tem "on", uma face, uma aresta ou um vértice; e "force", "moment" ou ambos</translation>
  </message>
  <message>
    <source>Exposed steel, and unprotected weathering steel, have largest spacings</source>
    <translation>O aço exposto e o aço patinável sem proteção têm espaçamentos máximos</translation>
  </message>
  <message>
    <source>Fill the holes with rivet solids</source>
    <translation>Preencher os furos com os sólidos dos rebites</translation>
  </message>
  <message>
    <source>Find the exact margin even of cases that cannot govern</source>
    <translation>Calcular a margem exata mesmo dos casos que não podem ser determinantes</translation>
  </message>
  <message>
    <source>Force per length of seam, in N/mm</source>
    <translation>Força por comprimento de costura, em N/mm</translation>
  </message>
  <message>
    <source>From the outer rivets to the edges. Zero: chosen</source>
    <translation>Dos rebites externos às bordas. Zero: automático</translation>
  </message>
  <message>
    <source>From the path to the first row</source>
    <translation>Do trajeto à primeira fileira</translation>
  </message>
  <message>
    <source>Fsu of the driven rivets. Zero: from their material</source>
    <translation>Fsu dos rebites cravados. Zero: conforme o material</translation>
  </message>
  <message>
    <source>How many rivets there are</source>
    <translation>Quantidade de rebites</translation>
  </message>
  <message>
    <source>How the load divides among the rivets</source>
    <translation>Como a carga se distribui entre os rebites</translation>
  </message>
  <message>
    <source>How the rivets are set, which limits their grip</source>
    <translation>Modo de cravação dos rebites, que limita a pega</translation>
  </message>
  <message>
    <source>I of the beam, in mm⁴. Zero: from the plates</source>
    <translation>I da viga, em mm⁴. Zero: calculado das chapas</translation>
  </message>
  <message>
    <source>Ids are never used twice</source>
    <translation>Os números nunca são reutilizados</translation>
  </message>
  <message>
    <source>Ids of rivets that are loose and carry nothing</source>
    <translation>Números dos rebites frouxos, que não transmitem carga</translation>
  </message>
  <message>
    <source>Ids of rivets that are missing</source>
    <translation>Números dos rebites ausentes</translation>
  </message>
  <message>
    <source>Ids of the holes that belong to the joint. Empty: all</source>
    <translation>Números dos furos que pertencem à ligação. Vazio: todos</translation>
  </message>
  <message>
    <source>In a built-up beam, in N/mm</source>
    <translation>Em uma viga composta, em N/mm</translation>
  </message>
  <message>
    <source>Inside a cylindrical shell</source>
    <translation>No interior de uma casca cilíndrica</translation>
  </message>
  <message>
    <source>Inside, where flat plates stand for a shell</source>
    <translation>Interno, quando chapas planas representam uma casca</translation>
  </message>
  <message>
    <source>Keep the holes where they are, and only check them</source>
    <translation>Manter os furos onde estão e apenas verificá-los</translation>
  </message>
  <message>
    <source>Load</source>
    <translation>Carga</translation>
  </message>
  <message>
    <source>Load cases</source>
    <translation>Casos de carga</translation>
  </message>
  <message>
    <source>Load cases from a list or a file</source>
    <translation>Casos de carga de uma lista ou de um arquivo</translation>
  </message>
  <message>
    <source>Materials and rivets that are not in Rivet's catalogue</source>
    <translation>Materiais e rebites que não constam do catálogo do Rivet</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Numbers of the plates that are fixed. Empty: the usual ones</source>
    <translation>Números das chapas fixas. Vazio: as usuais</translation>
  </message>
  <message>
    <source>Numbers of the plates that take the load. Empty: the usual ones</source>
    <translation>Números das chapas que recebem a carga. Vazio: as usuais</translation>
  </message>
  <message>
    <source>Of the force, global. Zero: along the loaded plate, away from the joint</source>
    <translation>Da força, em coordenadas globais. Zero: ao longo da chapa carregada, afastando-se da ligação</translation>
  </message>
  <message>
    <source>Of the holes</source>
    <translation>Dos furos</translation>
  </message>
  <message>
    <source>Of the inputs that gave the result, so that a stale one shows</source>
    <translation>Dos dados que geraram o resultado, para revelar se ele está desatualizado</translation>
  </message>
  <message>
    <source>Of the result and the formulas that gave it</source>
    <translation>Do resultado e das fórmulas que o deram</translation>
  </message>
  <message>
    <source>Of the run that the rivets serve</source>
    <translation>Do trecho que os rebites atendem</translation>
  </message>
  <message>
    <source>Of the shank</source>
    <translation>Da haste</translation>
  </message>
  <message>
    <source>Of the shank. Zero: chosen</source>
    <translation>Da haste. Zero: automático</translation>
  </message>
  <message>
    <source>Of what the shape was built from</source>
    <translation>Dos dados com que a forma foi construída</translation>
  </message>
  <message>
    <source>On a built-up beam, whose rivets carry the shear flow</source>
    <translation>Em uma viga composta, cujos rebites transmitem o fluxo de cisalhamento</translation>
  </message>
  <message>
    <source>On the ultimate load. 1 for a joint proven by test</source>
    <translation>Aplicado à carga última. 1 para ligação comprovada por ensaio</translation>
  </message>
  <message>
    <source>One name for all plates, or one for each. Empty: their own</source>
    <translation>Um nome para todas as chapas, ou um para cada. Vazio: o material de cada uma</translation>
  </message>
  <message>
    <source>Partial factor on rivets, bearing and rupture</source>
    <translation>Coeficiente de ponderação para rebites, esmagamento e ruptura</translation>
  </message>
  <message>
    <source>Partial factor on yield</source>
    <translation>Coeficiente de ponderação para escoamento</translation>
  </message>
  <message>
    <source>Plates</source>
    <translation>Chapas</translation>
  </message>
  <message>
    <source>Put the factory heads on the other side</source>
    <translation>Pôr as cabeças de fábrica do outro lado</translation>
  </message>
  <message>
    <source>Q of the riveted part, in mm³. Zero: from the plates</source>
    <translation>Q da parte rebitada, em mm³. Zero: calculado das chapas</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>Resultado</translation>
  </message>
  <message>
    <source>Rivets</source>
    <translation>Rebites</translation>
  </message>
  <message>
    <source>Running load</source>
    <translation>Carga distribuída</translation>
  </message>
  <message>
    <source>Size of the force. Zero: report the capacity alone</source>
    <translation>Intensidade da força. Zero: apresentar apenas a capacidade</translation>
  </message>
  <message>
    <source>So that a deleted sketch is missed</source>
    <translation>Para que se note a exclusão de um esboço</translation>
  </message>
  <message>
    <source>Spacings, covers and conventions of the Indian Boiler Regulations</source>
    <translation>Espaçamentos, cobrejuntas e convenções do regulamento indiano de caldeiras (IBR)</translation>
  </message>
  <message>
    <source>Tested ultimate load of one flush rivet in this sheet. Zero: not checked</source>
    <translation>Carga última de ensaio de um rebite escareado nesta chapa. Zero: não verificada</translation>
  </message>
  <message>
    <source>That plate</source>
    <translation>Essa chapa</translation>
  </message>
  <message>
    <source>The check that decides the margin</source>
    <translation>A verificação que determina a margem</translation>
  </message>
  <message>
    <source>The diameter that shears and bears</source>
    <translation>Diâmetro usado no cisalhamento e no esmagamento</translation>
  </message>
  <message>
    <source>The edges of the path, by their geometry</source>
    <translation>As arestas do trajeto, pela sua geometria</translation>
  </message>
  <message>
    <source>The faces, edges or vertices that are held. Empty: the loads must balance</source>
    <translation>As faces, as arestas ou os vértices que são fixos. Em branco: as cargas devem se equilibrar</translation>
  </message>
  <message>
    <source>The factor by which the load may grow, minus one. -1 while there is none</source>
    <translation>O fator pelo qual a carga pode crescer, menos um. -1 enquanto não houver margem</translation>
  </message>
  <message>
    <source>The force at zero margin</source>
    <translation>A força com margem zero</translation>
  </message>
  <message>
    <source>The formula for a rivet's spring in flexible sharing</source>
    <translation>Fórmula da flexibilidade do rebite na distribuição flexível</translation>
  </message>
  <message>
    <source>The id of each hole</source>
    <translation>O número de cada furo</translation>
  </message>
  <message>
    <source>The least margin to design for</source>
    <translation>Margem mínima do dimensionamento</translation>
  </message>
  <message>
    <source>The load case that decides the margin</source>
    <translation>O caso de carga que determina a margem</translation>
  </message>
  <message>
    <source>The maker's least ultimate load of one rivet in single shear. Zero: from the catalogue</source>
    <translation>Carga última mínima de um rebite em corte simples, segundo o fabricante. Zero: conforme o catálogo</translation>
  </message>
  <message>
    <source>The maker's least ultimate load of one rivet in tension. Zero: from the catalogue</source>
    <translation>Carga última mínima de um rebite à tração, segundo o fabricante. Zero: conforme o catálogo</translation>
  </message>
  <message>
    <source>The pattern or seam that drills it</source>
    <translation>O padrão ou a costura que a fura</translation>
  </message>
  <message>
    <source>The place through which the force passes</source>
    <translation>O local pelo qual passa a força</translation>
  </message>
  <message>
    <source>The plates' own materials when last read</source>
    <translation>Os materiais das próprias chapas na última leitura</translation>
  </message>
  <message>
    <source>The pressure in a shell at zero margin</source>
    <translation>A pressão na casca com margem zero</translation>
  </message>
  <message>
    <source>The release of Rivet that gave the result</source>
    <translation>A versão do Rivet que deu o resultado</translation>
  </message>
  <message>
    <source>The rivets in each row</source>
    <translation>Os rebites de cada fileira</translation>
  </message>
  <message>
    <source>The rule set</source>
    <translation>Conjunto de regras</translation>
  </message>
  <message>
    <source>The seam's path, or the sketch of a pattern's points</source>
    <translation>O trajeto da costura, ou o esboço dos pontos de um padrão</translation>
  </message>
  <message>
    <source>The undrilled plate</source>
    <translation>A chapa sem furos</translation>
  </message>
  <message>
    <source>Thickness that each plate has lost, in mm</source>
    <translation>Espessura que cada chapa perdeu, em mm</translation>
  </message>
  <message>
    <source>Tightness adds a largest pitch</source>
    <translation>A estanqueidade impõe um passo máximo</translation>
  </message>
  <message>
    <source>What is drawn on the model</source>
    <translation>O que é desenhado sobre o modelo</translation>
  </message>
  <message>
    <source>Where each hole lies in the frame of one plate</source>
    <translation>Onde cada furo fica no referencial de uma chapa</translation>
  </message>
  <message>
    <source>Where those solids lie in their objects</source>
    <translation>Onde esses sólidos ficam nos seus objetos</translation>
  </message>
  <message>
    <source>Whether Offset is given, not chosen</source>
    <translation>Se Offset é informado, e não automático</translation>
  </message>
  <message>
    <source>Whether the force passes through LoadPoint, not the rivets' centroid</source>
    <translation>Se a força passa por LoadPoint, e não pelo centroide dos rebites</translation>
  </message>
  <message>
    <source>Which of its plates</source>
    <translation>Qual das suas chapas</translation>
  </message>
  <message>
    <source>Which solid of each object is the plate</source>
    <translation>Qual sólido de cada objeto é a chapa</translation>
  </message>
  <message>
    <source>Which solid of that object</source>
    <translation>Qual sólido desse objeto</translation>
  </message>
  <message>
    <source>Why the verdict is not a pass</source>
    <translation>Por que o parecer não é "atende"</translation>
  </message>
  <message>
    <source>Write the verdict, the load and broken rules on the model</source>
    <translation>Escrever sobre o modelo o parecer, a carga e as regras violadas</translation>
  </message>
  <message>
    <source>Zero: AllowableShear, else from the materials</source>
    <translation>Zero: AllowableShear ou, na falta dele, conforme os materiais</translation>
  </message>
  <message>
    <source>Zero: chosen</source>
    <translation>Zero: automático</translation>
  </message>
  <message>
    <source>Zero: chosen, or in a pattern the pitch where that is given</source>
    <translation>Zero: automático ou, em um padrão, igual ao passo, se informado</translation>
  </message>
  <message>
    <source>Zero: from the materials</source>
    <translation>Zero: conforme os materiais</translation>
  </message>
  <message>
    <source>Zero: the drill for the rivet</source>
    <translation>Zero: a broca própria do rebite</translation>
  </message>
  <message>
    <source>Zero: the stock length for each rivet's grip</source>
    <translation>Zero: o comprimento comercial para a pega de cada rebite</translation>
  </message>
  <message>
    <source>auto, chain, zigzag, diamond, lozenge, unequal, or rows such as 2-4-4</source>
    <translation>auto, chain (em cadeia), zigzag (alternada), diamond (diamante), lozenge (losango), unequal (desigual) ou fileiras como 2-4-4</translation>
  </message>
  <message>
    <source>fur of the driven rivets. Zero: from their material</source>
    <translation>fur dos rebites cravados. Zero: conforme o material</translation>
  </message>
  <message>
    <source>huth</source>
    <translation>Huth</translation>
  </message>
  <message>
    <source>pass, fail, incomplete, stale or error</source>
    <translation>pass (atende), fail (não atende), incomplete (incompleto), stale (desatualizado) ou error (erro)</translation>
  </message>
  <message>
    <source>swift</source>
    <translation>Swift</translation>
  </message>
</context>
<context>
  <name>Rivet</name>
  <message>
    <source>"{document}" has no Rivet joint, pattern or seam. Make one, and save the file.</source>
    <translation>"{document}" não tem ligação, padrão nem costura do Rivet. Crie um deles e salve o arquivo.</translation>
  </message>
  <message>
    <source>"{feature}" cannot be checked, so the shop data would lack it. Repair it, or export the others one by one. {message}</source>
    <translation>Não é possível verificar "{feature}", que ficaria fora dos dados de fabricação. Corrija essa ligação ou exporte as outras uma a uma. {message}</translation>
  </message>
  <message>
    <source>"{feature}" cannot be read from it. Update the add-on.</source>
    <translation>Não é possível ler "{feature}" nesse arquivo. Atualize a extensão.</translation>
  </message>
  <message>
    <source>"{feature}" cannot be recomputed: {message}</source>
    <translation>Não é possível recalcular "{feature}": {message}</translation>
  </message>
  <message>
    <source>"{feature}" cannot use plates that are built from it. Choose the undrilled ones.</source>
    <translation>"{feature}" não pode usar chapas geradas por ele mesmo. Escolha as chapas sem furos.</translation>
  </message>
  <message>
    <source>"{feature}" carries no load that is checked. Give it one.</source>
    <translation>"{feature}" não tem carga que seja verificada. Informe uma.</translation>
  </message>
  <message>
    <source>"{feature}" checks holes and drills none. Use make_pattern or make_seam to drill.</source>
    <translation>"{feature}" verifica furos, mas não fura. Use make_pattern ou make_seam para furar.</translation>
  </message>
  <message>
    <source>"{feature}" designs new rivets. Mark rivets on a joint of its drilled plates.</source>
    <translation>"{feature}" dimensiona rebites novos. Marque os rebites em uma ligação feita com as suas chapas furadas.</translation>
  </message>
  <message>
    <source>"{feature}" has no stress map. Untick the maps to go on. {reason}</source>
    <translation>"{feature}" não tem mapa de tensões. Desmarque os mapas para continuar. {reason}</translation>
  </message>
  <message>
    <source>"{feature}" has no {parameter} to vary. Use make_pattern or make_seam on the undrilled plates.</source>
    <translation>"{feature}" não tem {parameter} para variar. Use make_pattern ou make_seam nas chapas sem furos.</translation>
  </message>
  <message>
    <source>"{feature}" is not a pattern, so it has no alternatives. Use make_pattern.</source>
    <translation>"{feature}" não é um padrão de rebites e, por isso, não tem alternativas. Use make_pattern.</translation>
  </message>
  <message>
    <source>"{feeding}" fails to recompute. Repair it first.</source>
    <translation>O recálculo de "{feeding}" falha. Corrija isso primeiro.</translation>
  </message>
  <message>
    <source>"{flat}" is flat and "{curved}" is curved, so they touch only along a line. Shape one to the other.</source>
    <translation>"{flat}" é plana e "{curved}" é curva, de modo que só se tocam em uma linha. Conforme uma à outra.</translation>
  </message>
  <message>
    <source>"{label}" is in another document. Bring it in with a Link, and select that.</source>
    <translation>"{label}" está em outro documento. Traga esse objeto com um Link e selecione o Link.</translation>
  </message>
  <message>
    <source>"{label}" is not a spreadsheet. Give a spreadsheet, a list, or a CSV, .xlsx or .ods file.</source>
    <translation>"{label}" não é uma planilha. Informe uma planilha, uma lista ou um arquivo CSV, .xlsx ou .ods.</translation>
  </message>
  <message>
    <source>"{label}" lies in "{container}", which holds its plates, so each would depend on the other. Move it and its drilled plates out.</source>
    <translation>"{label}" está em "{container}", que contém as suas chapas, e um dependeria do outro. Mova para fora esse objeto e as suas chapas furadas.</translation>
  </message>
  <message>
    <source>"{label}" was saved by a newer Rivet (format {saved}; this one reads up to {known}), and is left as it is. Update the add-on.</source>
    <translation>"{label}" foi salvo por um Rivet mais recente (formato {saved}; este lê até o {known}) e fica como está. Atualize a extensão.</translation>
  </message>
  <message>
    <source>"{leaf}" is corrupt ({error}), and was skipped.</source>
    <translation>"{leaf}" tem a geometria corrompida ({error}) e ficou de fora.</translation>
  </message>
  <message>
    <source>"{name}" has a yield strength above its ultimate strength. Swap or correct them.</source>
    <translation>"{name}" tem resistência ao escoamento maior que a resistência à ruptura. Troque ou corrija os valores.</translation>
  </message>
  <message>
    <source>"{name}" has no rows under its header. Add some.</source>
    <translation>"{name}" não tem linhas abaixo do cabeçalho. Acrescente algumas.</translation>
  </message>
  <message>
    <source>"{name}" has no visible sheet with cells. Unhide or add the table.</source>
    <translation>"{name}" não tem planilha visível com células. Reexiba ou acrescente a tabela.</translation>
  </message>
  <message>
    <source>"{name}" in "{path}" is in the catalogue already. Give it a name of its own.</source>
    <translation>"{name}", em "{path}", já consta do catálogo. Dê-lhe um nome próprio.</translation>
  </message>
  <message>
    <source>"{name}" is damaged, or is another kind of file. Open it in a spreadsheet program, and save it as .xlsx, .ods or CSV.</source>
    <translation>"{name}" está danificado ou é outro tipo de arquivo. Abra-o em um programa de planilhas e salve como .xlsx, .ods ou CSV.</translation>
  </message>
  <message>
    <source>"{name}" is in the old .xls format. Save it as .xlsx, .ods or CSV.</source>
    <translation>"{name}" está no antigo formato .xls. Salve como .xlsx, .ods ou CSV.</translation>
  </message>
  <message>
    <source>"{name}" is not a table. Save it as .xlsx, .ods or CSV in UTF-8.</source>
    <translation>"{name}" não é uma tabela. Salve como .xlsx, .ods ou CSV em UTF-8.</translation>
  </message>
  <message>
    <source>"{name}" is protected by a password. Save a copy without one.</source>
    <translation>"{name}" está protegido por senha. Salve uma cópia sem senha.</translation>
  </message>
  <message>
    <source>"{name}" unpacks to over {megabytes} MB. Copy the table into a workbook of its own.</source>
    <translation>"{name}" passa de {megabytes} MB ao ser descompactado. Copie a tabela para um arquivo só dela.</translation>
  </message>
  <message>
    <source>"{name}" {fault}. Repair it: Part &gt; Check geometry shows where.</source>
    <translation>"{name}" {fault}. Corrija a peça: Part &gt; Verificar geometria mostra onde.</translation>
  </message>
  <message>
    <source>"{name}", row {line}, is in a text encoding that cannot be told. Save it as CSV, in UTF-8.</source>
    <translation>"{name}", linha {line}, está em uma codificação de texto não identificada. Salve como CSV, em UTF-8.</translation>
  </message>
  <message>
    <source>"{path}" cannot be read: {error}. Check the path.</source>
    <translation>Não é possível ler "{path}": {error}. Confira o caminho.</translation>
  </message>
  <message>
    <source>"{path}" is not FreeCAD's console program. Give the path of freecadcmd or FreeCADCmd.</source>
    <translation>"{path}" não é o programa de console do FreeCAD. Informe o caminho de freecadcmd ou FreeCADCmd.</translation>
  </message>
  <message>
    <source>"{path}" is not a TechDraw template. Give an SVG file.</source>
    <translation>"{path}" não é um modelo de folha do TechDraw. Informe um arquivo SVG.</translation>
  </message>
  <message>
    <source>"{path}" is over {megabytes} MB. Split the table.</source>
    <translation>"{path}" tem mais de {megabytes} MB. Divida a tabela.</translation>
  </message>
  <message>
    <source>"{path}" may not be run. Make it executable.</source>
    <translation>"{path}" não pode ser executado. Dê a ele permissão de execução.</translation>
  </message>
  <message>
    <source>"{pattern}" no longer has the plate of "{label}". Delete this copy.</source>
    <translation>"{pattern}" não tem mais a chapa de "{label}". Exclua esta cópia.</translation>
  </message>
  <message>
    <source>"{picked}" has no {element}. Select the plate again.</source>
    <translation>"{picked}" não tem {element}. Selecione a chapa novamente.</translation>
  </message>
  <message>
    <source>"{piece}" lies face to face with no other plate, on a plane or a cylinder, so there is nowhere to rivet. Select at least two plates that overlap.</source>
    <translation>"{piece}" não está face a face com nenhuma outra chapa, em um plano ou cilindro, e não há onde rebitar. Selecione ao menos duas chapas sobrepostas.</translation>
  </message>
  <message>
    <source>"{piece}" shares no hole with the other plates</source>
    <translation>"{piece}" não tem furo em comum com as outras chapas</translation>
  </message>
  <message>
    <source>"{plate}" cannot be meshed: its edges touch or cross. Remove the sliver, or repair the solid with Part &gt; Check geometry.</source>
    <translation>Não é possível gerar a malha de "{plate}": as suas bordas se tocam ou se cruzam. Remova a lasca ou corrija o sólido com Part &gt; Verificar geometria.</translation>
  </message>
  <message>
    <source>"{plate}" has a bore of {size} at {where}, which is taken as a cut-out and not as a rivet hole.</source>
    <translation>"{plate}" tem uma abertura de {size} em {where}, considerada recorte, e não furo de rebite.</translation>
  </message>
  <message>
    <source>"{plate}" has a hole that breaks its edge, with the centre {size} inside, at {where}. No rivet is counted there.</source>
    <translation>"{plate}" tem um furo que rompe a borda, com o centro {size} para dentro, em {where}. Ali não se conta rebite.</translation>
  </message>
  <message>
    <source>"{plate}" has a hole {size} out of line with that of the next plate, at {where}. No rivet can pass.</source>
    <translation>"{plate}" tem um furo desalinhado em {size} do da chapa vizinha, em {where}. Nenhum rebite passa.</translation>
  </message>
  <message>
    <source>"{plate}" has a sharp inside corner at {place}. The elastic stress there has no limit, and the value shown depends on the mesh. Model its radius.</source>
    <translation>"{plate}" tem um canto vivo reentrante em {place}. Ali a tensão elástica é ilimitada, e o valor mostrado depende da malha. Modele o raio do canto.</translation>
  </message>
  <message>
    <source>"{plate}" has a slot or opening in line with a hole of {size}, at {where}. No rivet is counted there.</source>
    <translation>"{plate}" tem um oblongo ou uma abertura no alinhamento de um furo de {size}, em {where}. Ali não se conta rebite.</translation>
  </message>
  <message>
    <source>"{plate}" has no free end, so its load is spread evenly over its face. A load that enters at one spot gives more stress there.</source>
    <translation>"{plate}" não tem extremidade livre; por isso, a sua carga é distribuída uniformemente pela face. Uma carga que entre em um só ponto gera ali uma tensão maior.</translation>
  </message>
  <message>
    <source>"{plate}" has no hole under one of {size} in the plate next to it, at {where}. No rivet is counted there.</source>
    <translation>"{plate}" não tem furo sob o de {size} da chapa vizinha, em {where}. Ali não se conta rebite.</translation>
  </message>
  <message>
    <source>"{plate}" has no hole where the plates next to it share one of {size}, at {where}. No rivet can pass.</source>
    <translation>"{plate}" não tem furo onde as chapas vizinhas têm um de {size} em comum, em {where}. Nenhum rebite passa.</translation>
  </message>
  <message>
    <source>"{plate}" is checked with {loss} of its thickness lost.</source>
    <translation>"{plate}" é verificada com perda de {loss} na espessura.</translation>
  </message>
  <message>
    <source>"{plate}" is in compression, so its sound rivets fill their holes. Buckling depends on how it is supported: check that separately.</source>
    <translation>"{plate}" está comprimida, e os rebites íntegros preenchem os seus furos. A flambagem depende de como ela é apoiada: verifique-a à parte.</translation>
  </message>
  <message>
    <source>"{plate}" is in single shear and bends out of its plane, which is left out.</source>
    <translation>"{plate}" está em corte simples e flete para fora do seu plano, o que não é considerado.</translation>
  </message>
  <message>
    <source>"{plate}" is taken to be held at its end towards {directions}.</source>
    <translation>Admite-se que "{plate}" é fixa na extremidade voltada para {directions}.</translation>
  </message>
  <message>
    <source>"{plate}" is taken to be held at its two ends, half at each, towards {directions}.</source>
    <translation>Admite-se que "{plate}" é fixa nas duas extremidades, metade em cada, voltadas para {directions}.</translation>
  </message>
  <message>
    <source>"{plate}" is taken to be loaded at its end towards {directions}.</source>
    <translation>Admite-se que "{plate}" é carregada na extremidade voltada para {directions}.</translation>
  </message>
  <message>
    <source>"{plate}" is taken to be loaded at its two ends, half at each, towards {directions}.</source>
    <translation>Admite-se que "{plate}" é carregada nas duas extremidades, metade em cada, voltadas para {directions}.</translation>
  </message>
  <message>
    <source>"{plate}" no longer has the face, edge or vertex on which a load or support stood. Undo that, or give its place again.</source>
    <translation>"{plate}" não tem mais a face, a aresta ou o vértice em que havia uma carga ou um apoio. Desfaça isso ou informe o local de novo.</translation>
  </message>
  <message>
    <source>"{plate}" reaches {stress}, above its yield strength of {strength}. Yielding lowers the real peak.</source>
    <translation>"{plate}" atinge {stress}, acima da sua resistência ao escoamento, de {strength}. O escoamento reduz o pico real.</translation>
  </message>
  <message>
    <source>"{plate}" runs into a bend or a wall on the way to its support. A load that is offset there bends the part: give a point on its line, or check that separately.</source>
    <translation>"{plate}" encontra uma dobra ou uma parede a caminho do apoio. Uma carga excêntrica ali flexiona a peça: informe um ponto da sua linha de ação ou verifique isso à parte.</translation>
  </message>
  <message>
    <source>"{plate}" sticks out {length} past the end of its seam. It is taken to be a sheet that is held along the seam, not a member that is held at that end.</source>
    <translation>"{plate}" sobra {length} além do fim da sua costura. Admite-se que é uma chapa presa ao longo da costura, e não uma barra presa por essa ponta.</translation>
  </message>
  <message>
    <source>"{plate}": {punching} punches a hole, and {shearing} shears it across.</source>
    <translation>"{plate}": {punching} para puncionar um furo e {shearing} para cortá-la na largura.</translation>
  </message>
  <message>
    <source>"{program}" did not start the check. Point to FreeCAD 0.20 or later with --freecad PATH. It said: {output}</source>
    <translation>"{program}" não iniciou a verificação. Indique o FreeCAD 0.20 ou posterior com --freecad CAMINHO. A resposta foi: {output}</translation>
  </message>
  <message>
    <source>"{root}" holds nothing at "{subname}". Select the plate again.</source>
    <translation>"{root}" não contém nada em "{subname}". Selecione a chapa novamente.</translation>
  </message>
  <message>
    <source>"{sheet}" is in another document. Copy it into that of the plates.</source>
    <translation>"{sheet}" está em outro documento. Copie-a para o das chapas.</translation>
  </message>
  <message>
    <source>"{sheet}" reads results of "{feature}", so it cannot also give its loads. Move those formulas to another sheet.</source>
    <translation>"{sheet}" lê resultados de "{feature}" e não pode também fornecer as suas cargas. Passe essas fórmulas para outra planilha.</translation>
  </message>
  <message>
    <source>"{source}" has no edge or face {elements}. Pick the path again.</source>
    <translation>"{source}" não tem a aresta ou face {elements}. Indique o trajeto novamente.</translation>
  </message>
  <message>
    <source>"{source}" has no edges to follow. Choose an edge, a wire or a sketch.</source>
    <translation>"{source}" não tem arestas a seguir. Escolha uma aresta, um arame ou um esboço.</translation>
  </message>
  <message>
    <source>"{source}" has no points or circles. Draw one for each rivet.</source>
    <translation>"{source}" não tem pontos nem círculos. Desenhe um para cada rebite.</translation>
  </message>
  <message>
    <source>"{source}" is a solid. Pick the edges that the seam follows, as (object, "Edge3").</source>
    <translation>"{source}" é um sólido. Indique as arestas que a costura segue, como (objeto, "Edge3").</translation>
  </message>
  <message>
    <source>"{source}" is in another document than the plates. Bring it in with a Link.</source>
    <translation>"{source}" não está no documento das chapas. Traga esse objeto com um Link.</translation>
  </message>
  <message>
    <source>"{source}" is not a solid plate. Select solids, or recompute the document if it should be one.</source>
    <translation>"{source}" não é uma chapa sólida. Selecione sólidos ou, se deveria ser um, recalcule o documento.</translation>
  </message>
  <message>
    <source>"{source}" is not a solid. Select solids, or recompute the document if it should be one.</source>
    <translation>"{source}" não é um sólido. Selecione sólidos ou, se deveria ser um, recalcule o documento.</translation>
  </message>
  <message>
    <source>"{source}" is out of date, because "{feeder}" fails to recompute. Repair that first.</source>
    <translation>"{source}" precisa de atualização, pois o recálculo de "{feeder}" falha. Corrija isso primeiro.</translation>
  </message>
  <message>
    <source>"{source}" no longer exists. Choose it again.</source>
    <translation>"{source}" não existe mais. Escolha novamente.</translation>
  </message>
  <message>
    <source>"{source}" now holds {count} solids. Select the plate again by one of its faces.</source>
    <translation>"{source}" agora contém {count} sólidos. Selecione a chapa novamente por uma das suas faces.</translation>
  </message>
  <message>
    <source>"{source}" {fault}, and was skipped.</source>
    <translation>"{source}" {fault} e ficou de fora.</translation>
  </message>
  <message>
    <source>(lost)</source>
    <translation>(perdido)</translation>
  </message>
  <message>
    <source>(new case)</source>
    <translation>(novo caso)</translation>
  </message>
  <message>
    <source>--format needs a folder for the reports. Add --reports FOLDER.</source>
    <translation>--format exige uma pasta para as memórias de cálculo. Acrescente --reports PASTA.</translation>
  </message>
  <message>
    <source>--timeout must be a positive number of seconds.</source>
    <translation>--timeout deve ser um número positivo de segundos.</translation>
  </message>
  <message>
    <source>100° countersunk head</source>
    <translation>Cabeça escareada a 100°</translation>
  </message>
  <message>
    <source>1100-F: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>1100-F: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>2017-T31: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>2017-T31: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>2017-T3: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>2017-T3: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>2024-T31: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>2024-T31: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>2117: driven shear strength from MIL-HDBK-5; typical T4 tensile values from a data sheet</source>
    <translation>2117: cisalhamento após a cravação conforme o MIL-HDBK-5; valores típicos de tração em T4, de uma ficha técnica</translation>
  </message>
  <message>
    <source>5056: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>5056: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>7050-T731: driven shear strength from MIL-HDBK-5; tensile values recalled</source>
    <translation>7050-T731: cisalhamento após a cravação conforme o MIL-HDBK-5; valores de tração citados de memória</translation>
  </message>
  <message>
    <source>A first size, not a check.</source>
    <translation>Pré-dimensionamento, e não verificação.</translation>
  </message>
  <message>
    <source>A further moment, global, in N·mm</source>
    <translation>Momento adicional, em coordenadas globais, em N·mm</translation>
  </message>
  <message>
    <source>A global component, in {unit}</source>
    <translation>Uma componente global, em {unit}</translation>
  </message>
  <message>
    <source>A hole of {diameter:g} mm does not lie within a strip {width:g} mm wide. Give a positive diameter below the width.</source>
    <translation>Um furo de {diameter:g} mm não cabe em uma faixa de {width:g} mm de largura. Informe um diâmetro positivo e menor que a largura.</translation>
  </message>
  <message>
    <source>A joint needs at least two plates, and only "{pieces}" is given. Add the others.</source>
    <translation>Uma ligação precisa de ao menos duas chapas, e só foi informada "{pieces}". Acrescente as demais.</translation>
  </message>
  <message>
    <source>A load or support stands on a part that has left the joint. Give its place again.</source>
    <translation>Uma carga ou um apoio está em uma peça que saiu da ligação. Informe o local de novo.</translation>
  </message>
  <message>
    <source>A load or support stands on a part that none of these rivets holds. Move it.</source>
    <translation>Uma carga ou um apoio está em uma peça que nenhum destes rebites prende. Mude-o de lugar.</translation>
  </message>
  <message>
    <source>A loss of thickness</source>
    <translation>Uma perda de espessura</translation>
  </message>
  <message>
    <source>A loss of {loss} leaves nothing of "{plate}", which is {thinnest} thick. Give a smaller loss.</source>
    <translation>Uma perda de {loss} não deixa nada de "{plate}", que tem {thinnest} de espessura. Informe uma perda menor.</translation>
  </message>
  <message>
    <source>A name from the catalogue</source>
    <translation>Um nome do catálogo</translation>
  </message>
  <message>
    <source>A name from the catalogue. Empty: one that suits the plates</source>
    <translation>Um nome do catálogo. Vazio: um compatível com as chapas</translation>
  </message>
  <message>
    <source>A path or points given outright, in the first plate's frame</source>
    <translation>Trajeto ou pontos informados diretamente, no referencial da primeira chapa</translation>
  </message>
  <message>
    <source>A plate is a document object, or (object, "Sub.Path.") as the selection gives it, not {plate!r}.</source>
    <translation>Uma chapa é um objeto do documento, ou (objeto, "Sub.Caminho.") como a seleção fornece, e não {plate!r}.</translation>
  </message>
  <message>
    <source>A plate of the joint</source>
    <translation>Uma chapa da ligação</translation>
  </message>
  <message>
    <source>A plate's thickness cannot be read. Try Part &gt; Check geometry.</source>
    <translation>Não é possível ler a espessura de uma chapa. Tente Part &gt; Verificar geometria.</translation>
  </message>
  <message>
    <source>A point</source>
    <translation>Um ponto</translation>
  </message>
  <message>
    <source>A point in only_holes</source>
    <translation>Um ponto de only_holes</translation>
  </message>
  <message>
    <source>A point on the force's line, global</source>
    <translation>Um ponto da linha de ação da força, em coordenadas globais</translation>
  </message>
  <message>
    <source>A point on the force's line, global. Left empty: the rivets' centroid.</source>
    <translation>Um ponto da linha de ação da força, global. Em branco: o centroide dos rebites.</translation>
  </message>
  <message>
    <source>A rivet cannot be deleted by itself. Delete all of "{label}"? Rivets: {count}.</source>
    <translation>Não é possível excluir um rebite isolado. Excluir "{label}" por inteiro? Rebites: {count}.</translation>
  </message>
  <message>
    <source>A rivet id</source>
    <translation>O número de um rebite</translation>
  </message>
  <message>
    <source>A rivet id in {what}</source>
    <translation>O número de um rebite em {what}</translation>
  </message>
  <message>
    <source>A rivet of {diameter} does not fit a hole of {hole}. Give a larger hole, or leave one of them out.</source>
    <translation>Um rebite de {diameter} não cabe em um furo de {hole}. Informe um furo maior ou omita um dos dois valores.</translation>
  </message>
  <message>
    <source>A rivet of {diameter} does not fit the hole of {bore} in "{plates}". Give a smaller diameter, or leave it out.</source>
    <translation>Um rebite de {diameter} não cabe no furo de {bore} de "{plates}". Informe um diâmetro menor ou omita-o.</translation>
  </message>
  <message>
    <source>A rivet presses on the loaded half of its hole, as a cosine. It does not prop the hole open, so stresses under a compressive bypass load are those of an open hole.</source>
    <translation>O rebite pressiona a metade carregada do furo com distribuição cossenoidal. Ele não escora o furo; assim, sob carga passante de compressão, as tensões são as de um furo vazio.</translation>
  </message>
  <message>
    <source>A seam's layout is "chain" or "zigzag", not "{layout}".</source>
    <translation>A disposição de uma costura é "chain" ou "zigzag", e não "{layout}".</translation>
  </message>
  <message>
    <source>A shear force in this direction sends nothing through the rivets of {names}. Give its direction across the beam.</source>
    <translation>Uma força cortante nesta direção não solicita os rebites de {names}. Informe uma direção transversal à viga.</translation>
  </message>
  <message>
    <source>A size pulls on the face, or pushes if it is negative</source>
    <translation>Um valor traciona a face, ou a comprime se for negativo</translation>
  </message>
  <message>
    <source>A size turns about the face's normal</source>
    <translation>Um valor gira em torno da normal à face</translation>
  </message>
  <message>
    <source>A sketch of outlines that rivets must stay out of</source>
    <translation>Esboço com os contornos onde não pode haver rebites</translation>
  </message>
  <message>
    <source>A spreadsheet of load cases</source>
    <translation>Planilha de casos de carga</translation>
  </message>
  <message>
    <source>A spreadsheet stays linked: the joint follows its cells.</source>
    <translation>A planilha permanece vinculada: a ligação acompanha as suas células.</translation>
  </message>
  <message>
    <source>A study takes a list of 1 to {most} values, such as [8, 10, 12].</source>
    <translation>Um estudo recebe uma lista de 1 a {most} valores, como [8, 10, 12].</translation>
  </message>
  <message>
    <source>ASTM A36 minimum values: 36 and 58 ksi</source>
    <translation>valores mínimos da ASTM A36: 36 e 58 ksi</translation>
  </message>
  <message>
    <source>About the joint's normal</source>
    <translation>Em torno da normal à ligação</translation>
  </message>
  <message>
    <source>About the joint's normal, in N·mm</source>
    <translation>Em torno da normal à ligação, em N·mm</translation>
  </message>
  <message>
    <source>Add a table of materials or rivets</source>
    <translation>Incluir uma tabela de materiais ou de rebites</translation>
  </message>
  <message>
    <source>Add a table…</source>
    <translation>Incluir tabela…</translation>
  </message>
  <message>
    <source>Add plates</source>
    <translation>Incluir chapas</translation>
  </message>
  <message>
    <source>Added: {names}</source>
    <translation>Incluídos: {names}</translation>
  </message>
  <message>
    <source>After loss</source>
    <translation>Após a perda</translation>
  </message>
  <message>
    <source>Aircraft</source>
    <translation>Aeronáutico</translation>
  </message>
  <message>
    <source>Aircraft practice</source>
    <translation>Prática aeronáutica</translation>
  </message>
  <message>
    <source>Aircraft skin lap</source>
    <translation>Junta de revestimento aeronáutico</translation>
  </message>
  <message>
    <source>All</source>
    <translation>Todas</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos os arquivos</translation>
  </message>
  <message>
    <source>All plates</source>
    <translation>Todas as chapas</translation>
  </message>
  <message>
    <source>All sound</source>
    <translation>Todos íntegros</translation>
  </message>
  <message>
    <source>Allowable bearing</source>
    <translation>Esmagamento admissível</translation>
  </message>
  <message>
    <source>Allowable load of a flush rivet</source>
    <translation>Carga admissível do rebite escareado</translation>
  </message>
  <message>
    <source>Allowable plate shear</source>
    <translation>Cisalhamento admissível da chapa</translation>
  </message>
  <message>
    <source>Allowable shear</source>
    <translation>Cisalhamento admissível</translation>
  </message>
  <message>
    <source>Allowable shear of the bolts</source>
    <translation>τ admissível dos parafusos</translation>
  </message>
  <message>
    <source>Allowable shear of the weld</source>
    <translation>τ admissível da solda</translation>
  </message>
  <message>
    <source>Allowable stresses, in place of the materials':</source>
    <translation>Tensões admissíveis, no lugar das dos materiais:</translation>
  </message>
  <message>
    <source>Allowable tension</source>
    <translation>Tração admissível</translation>
  </message>
  <message>
    <source>Allowable-stress method</source>
    <translation>Método das tensões admissíveis</translation>
  </message>
  <message>
    <source>Allowables</source>
    <translation>Tensões admissíveis</translation>
  </message>
  <message>
    <source>Allowables for {names} ({material}, yield {yield_strength}, ultimate {ultimate}): tension {tension}, shear {shear}, bearing {bearing}.</source>
    <translation>Tensões admissíveis para {names} ({material}, escoamento {yield_strength}, ruptura {ultimate}): tração {tension}, cisalhamento {shear}, esmagamento {bearing}.</translation>
  </message>
  <message>
    <source>Already checked by "{feature}"</source>
    <translation>Já verificada por "{feature}"</translation>
  </message>
  <message>
    <source>An allowable stress. Left empty, it follows from the materials.</source>
    <translation>Uma tensão admissível. Em branco, decorre dos materiais.</translation>
  </message>
  <message>
    <source>An older Rivet gave this result. Recompute it.</source>
    <translation>Este resultado é de uma versão anterior do Rivet. Recalcule.</translation>
  </message>
  <message>
    <source>Annotation</source>
    <translation>Anotação</translation>
  </message>
  <message>
    <source>Apply</source>
    <translation>Aplicar</translation>
  </message>
  <message>
    <source>Arrangement</source>
    <translation>Disposição</translation>
  </message>
  <message>
    <source>As FreeCAD</source>
    <translation>Como no FreeCAD</translation>
  </message>
  <message>
    <source>As a pin, EN 1993-1-8, Table 3.10</source>
    <translation>Como pino, EN 1993-1-8, Tabela 3.10</translation>
  </message>
  <message>
    <source>At an open hole in "{plate}".</source>
    <translation>Em um furo vazio de "{plate}".</translation>
  </message>
  <message>
    <source>At rivet {id} in "{plate}".</source>
    <translation>No rebite {id} de "{plate}".</translation>
  </message>
  <message>
    <source>At {rivets}</source>
    <translation>Local: {rivets}</translation>
  </message>
  <message>
    <source>Back cleat</source>
    <translation>Cantoneira de trás</translation>
  </message>
  <message>
    <source>Beam</source>
    <translation>Viga</translation>
  </message>
  <message>
    <source>Bearing</source>
    <translation>Esmagamento</translation>
  </message>
  <message>
    <source>Bearing of "{plate}"</source>
    <translation>Esmagamento de "{plate}"</translation>
  </message>
  <message>
    <source>Best: {value}, margin {margin}</source>
    <translation>Melhor: {value}, margem {margin}</translation>
  </message>
  <message>
    <source>Between rows</source>
    <translation>Entre fileiras</translation>
  </message>
  <message>
    <source>Between the rivets of a row</source>
    <translation>Entre os rebites de uma fileira</translation>
  </message>
  <message>
    <source>Between the rivets of a row. Zero: chosen</source>
    <translation>Entre os rebites de uma fileira. Zero: automático</translation>
  </message>
  <message>
    <source>Blind, aluminium with steel mandrel</source>
    <translation>De repuxo, de alumínio com mandril de aço</translation>
  </message>
  <message>
    <source>Blind, stainless steel</source>
    <translation>De repuxo, de aço inoxidável</translation>
  </message>
  <message>
    <source>Blind, steel</source>
    <translation>De repuxo, de aço</translation>
  </message>
  <message>
    <source>Block tearing</source>
    <translation>Ruptura em bloco</translation>
  </message>
  <message>
    <source>Boiler rules</source>
    <translation>Regras de caldeiras</translation>
  </message>
  <message>
    <source>Boiler seam</source>
    <translation>Costura de caldeira</translation>
  </message>
  <message>
    <source>Bolt circle</source>
    <translation>Círculo de parafusos</translation>
  </message>
  <message>
    <source>Bolts and welds are sized for one force on one joint. Make a joint of one member and its gusset, and give it that member's force.</source>
    <translation>Parafusos e soldas são dimensionados para uma força em uma ligação. Crie uma ligação de uma barra com a sua chapa de nó e informe a força dessa barra.</translation>
  </message>
  <message>
    <source>Bolts of a pressure cover</source>
    <translation>Parafusos de tampa sob pressão</translation>
  </message>
  <message>
    <source>Bolts or a weld instead of the rivets</source>
    <translation>Parafusos ou solda no lugar dos rebites</translation>
  </message>
  <message>
    <source>Bolts, welds and punching</source>
    <translation>Parafusos, soldas e puncionamento</translation>
  </message>
  <message>
    <source>Bolts: {count} with a diameter of at least {diameter} at {shear}, which takes {size}.</source>
    <translation>Parafusos: {count}, com diâmetro de ao menos {diameter} a {shear}, o que pede {size}.</translation>
  </message>
  <message>
    <source>Bottom cover</source>
    <translation>Cobrejunta inferior</translation>
  </message>
  <message>
    <source>Bottom front cap</source>
    <translation>Mesa inferior dianteira</translation>
  </message>
  <message>
    <source>Bottom rear cap</source>
    <translation>Mesa inferior traseira</translation>
  </message>
  <message>
    <source>Bring back to life the joints of a document that was saved without Rivet</source>
    <translation>Reativa as ligações de um documento que foi salvo sem o Rivet</translation>
  </message>
  <message>
    <source>Bring every result up to date</source>
    <translation>Atualizar todos os resultados</translation>
  </message>
  <message>
    <source>Broken rules</source>
    <translation>Regras violadas</translation>
  </message>
  <message>
    <source>Buckling</source>
    <translation>Flambagem</translation>
  </message>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Butt splice</source>
    <translation>Emenda de topo</translation>
  </message>
  <message>
    <source>Bypass</source>
    <translation>Passante</translation>
  </message>
  <message>
    <source>CSV file</source>
    <translation>Arquivo CSV</translation>
  </message>
  <message>
    <source>Calculation</source>
    <translation>Cálculo</translation>
  </message>
  <message>
    <source>Calculation report</source>
    <translation>Memória de cálculo</translation>
  </message>
  <message>
    <source>Calculation report of a riveted joint in "{document}"</source>
    <translation>Memória de cálculo de uma ligação rebitada de "{document}"</translation>
  </message>
  <message>
    <source>Calculation report of the riveted joints in "{document}"</source>
    <translation>Memória de cálculo das ligações rebitadas de "{document}"</translation>
  </message>
  <message>
    <source>Cannot write "{path}": {reason}. Close it in other programs, or choose another folder.</source>
    <translation>Não é possível gravar "{path}": {reason}. Feche-o nos outros programas ou escolha outra pasta.</translation>
  </message>
  <message>
    <source>Capacity</source>
    <translation>Capacidade</translation>
  </message>
  <message>
    <source>Capacity of a fillet weld</source>
    <translation>Capacidade de solda de filete</translation>
  </message>
  <message>
    <source>Capacity over that of the unperforated plate</source>
    <translation>Capacidade dividida pela da chapa sem furos</translation>
  </message>
  <message>
    <source>Capacity {capacity}</source>
    <translation>Capacidade {capacity}</translation>
  </message>
  <message>
    <source>Case</source>
    <translation>Caso</translation>
  </message>
  <message>
    <source>Check</source>
    <translation>Verificação</translation>
  </message>
  <message>
    <source>Check and design riveted joints</source>
    <translation>Verifica e dimensiona ligações rebitadas</translation>
  </message>
  <message>
    <source>Check joint</source>
    <translation>Verificar ligação</translation>
  </message>
  <message>
    <source>Check the joint for each value</source>
    <translation>Verificar a ligação para cada valor</translation>
  </message>
  <message>
    <source>Check the rivets in the holes that the selected plates share</source>
    <translation>Verifica os rebites nos furos comuns às chapas selecionadas</translation>
  </message>
  <message>
    <source>Checked by</source>
    <translation>Verificado por</translation>
  </message>
  <message>
    <source>Checking the variants…</source>
    <translation>Verificando as variantes…</translation>
  </message>
  <message>
    <source>Checks</source>
    <translation>Verificações</translation>
  </message>
  <message>
    <source>Check…</source>
    <translation>Verificar…</translation>
  </message>
  <message>
    <source>Choose a colour</source>
    <translation>Escolha uma cor</translation>
  </message>
  <message>
    <source>Choose larger rivets, or split the joint.</source>
    <translation>Escolha rebites maiores ou divida a ligação.</translation>
  </message>
  <message>
    <source>Choose the loads that the cases have</source>
    <translation>Escolher as cargas que os casos têm</translation>
  </message>
  <message>
    <source>Choose what to vary and its values, and press Run.</source>
    <translation>Escolha o que variar e os valores, e pressione Executar.</translation>
  </message>
  <message>
    <source>Chord</source>
    <translation>Banzo</translation>
  </message>
  <message>
    <source>Classic</source>
    <translation>Clássico</translation>
  </message>
  <message>
    <source>Classic allowable stresses</source>
    <translation>Tensões admissíveis (método clássico)</translation>
  </message>
  <message>
    <source>Clause</source>
    <translation>Referência</translation>
  </message>
  <message>
    <source>Clause: {source}</source>
    <translation>Referência: {source}</translation>
  </message>
  <message>
    <source>Clear</source>
    <translation>Limpar</translation>
  </message>
  <message>
    <source>Clear every mark</source>
    <translation>Apagar todas as marcas</translation>
  </message>
  <message>
    <source>Cleated beam</source>
    <translation>Viga com cantoneiras</translation>
  </message>
  <message>
    <source>Click a design to use it.</source>
    <translation>Clique em uma solução para usá-la.</translation>
  </message>
  <message>
    <source>Click a hole to see it, and its nominal stress.</source>
    <translation>Clique em um furo para vê-lo, com a sua tensão nominal.</translation>
  </message>
  <message>
    <source>Click a joint to see it, double-click to edit it.</source>
    <translation>Clique em uma ligação para vê-la; clique duas vezes para editá-la.</translation>
  </message>
  <message>
    <source>Click a joint to see it. OK makes a feature of each ticked one.</source>
    <translation>Clique em uma ligação para vê-la. OK cria um objeto para cada uma marcada.</translation>
  </message>
  <message>
    <source>Click a sketch of outlines that rivets must stay out of</source>
    <translation>Clique em um esboço com os contornos onde não pode haver rebites</translation>
  </message>
  <message>
    <source>Click a sketch with a point or a circle for each rivet</source>
    <translation>Clique em um esboço com um ponto ou círculo para cada rebite</translation>
  </message>
  <message>
    <source>Click a straight edge along the force, or a flat face across it</source>
    <translation>Clique em uma aresta reta paralela à força ou em uma face plana normal a ela</translation>
  </message>
  <message>
    <source>Click a variant to see it. Apply keeps it.</source>
    <translation>Clique em uma variante para vê-la. Aplicar a mantém.</translation>
  </message>
  <message>
    <source>Click a vertex, a hole's edge or a face</source>
    <translation>Clique em um vértice, na aresta de um furo ou em uma face</translation>
  </message>
  <message>
    <source>Click one to see why.</source>
    <translation>Clique em uma para ver o motivo.</translation>
  </message>
  <message>
    <source>Click the face, edge or vertex that is held</source>
    <translation>Clique na face, na aresta ou no vértice que é fixo</translation>
  </message>
  <message>
    <source>Click the face, edge or vertex that takes the load</source>
    <translation>Clique na face, na aresta ou no vértice que recebe a carga</translation>
  </message>
  <message>
    <source>Click the next plate</source>
    <translation>Clique na próxima chapa</translation>
  </message>
  <message>
    <source>Click the path: a sketch, a wire, or edges with Ctrl held</source>
    <translation>Clique no trajeto: um esboço, um arame ou, com Ctrl, arestas</translation>
  </message>
  <message>
    <source>Click the plates in the 3D view or the tree, one after another.</source>
    <translation>Clique nas chapas na vista 3D ou na árvore, uma após a outra.</translation>
  </message>
  <message>
    <source>Close the open task panel first.</source>
    <translation>Feche antes o painel de tarefas aberto.</translation>
  </message>
  <message>
    <source>Coarse</source>
    <translation>Grossa</translation>
  </message>
  <message>
    <source>Colours</source>
    <translation>Cores</translation>
  </message>
  <message>
    <source>Column</source>
    <translation>Pilar</translation>
  </message>
  <message>
    <source>Column flange</source>
    <translation>Mesa do pilar</translation>
  </message>
  <message>
    <source>Columns</source>
    <translation>Colunas</translation>
  </message>
  <message>
    <source>Commercial blind rivets are not approved for the structure of certificated aircraft.</source>
    <translation>Rebites de repuxo comerciais não são aprovados para a estrutura de aeronaves certificadas.</translation>
  </message>
  <message>
    <source>Compare diameters, pitches, counts or arrangements, and apply one</source>
    <translation>Compara diâmetros, passos, quantidades ou disposições, e aplica um deles</translation>
  </message>
  <message>
    <source>Compute</source>
    <translation>Calcular</translation>
  </message>
  <message>
    <source>Compute the stress maps for it</source>
    <translation>Calcular os mapas de tensões</translation>
  </message>
  <message>
    <source>Count</source>
    <translation>Quantidade</translation>
  </message>
  <message>
    <source>Countersinks and counterbores in {names} are solved as plain holes. They raise the peak, a countersink by about 1 + 0.72 × depth/thickness (unconfirmed).</source>
    <translation>Os escareados e rebaixos de {names} são calculados como furos simples. Eles elevam o pico; um escareado, por um fator de cerca de 1 + 0.72 × profundidade/espessura (não confirmado).</translation>
  </message>
  <message>
    <source>Critical section</source>
    <translation>Seção crítica</translation>
  </message>
  <message>
    <source>Critical section, in "{plate}"</source>
    <translation>Seção crítica, em "{plate}"</translation>
  </message>
  <message>
    <source>Cylindrical head</source>
    <translation>Cabeça cilíndrica</translation>
  </message>
  <message>
    <source>DIN 124, recalled</source>
    <translation>DIN 124, citada de memória</translation>
  </message>
  <message>
    <source>DIN 302, recalled</source>
    <translation>DIN 302, citada de memória</translation>
  </message>
  <message>
    <source>DIN 662, recalled</source>
    <translation>DIN 662, citada de memória</translation>
  </message>
  <message>
    <source>DIN 7338, from a weak source</source>
    <translation>DIN 7338, de fonte pouco confiável</translation>
  </message>
  <message>
    <source>DXF file</source>
    <translation>Arquivo DXF</translation>
  </message>
  <message>
    <source>Date</source>
    <translation>Data</translation>
  </message>
  <message>
    <source>Decided by</source>
    <translation>Determinado por</translation>
  </message>
  <message>
    <source>Defaults for new joints</source>
    <translation>Valores iniciais das novas ligações</translation>
  </message>
  <message>
    <source>Demand</source>
    <translation>Solicitação</translation>
  </message>
  <message>
    <source>Demand {demand}, resistance {resistance}</source>
    <translation>Solicitação {demand}, resistência {resistance}</translation>
  </message>
  <message>
    <source>Depth</source>
    <translation>Profundidade</translation>
  </message>
  <message>
    <source>Design</source>
    <translation>Projeto</translation>
  </message>
  <message>
    <source>Design a rivet pattern for a load, and drill the selected plates</source>
    <translation>Dimensiona um padrão de rebites para uma carga e fura as chapas selecionadas</translation>
  </message>
  <message>
    <source>Design again</source>
    <translation>Redimensionar</translation>
  </message>
  <message>
    <source>Designation</source>
    <translation>Designação</translation>
  </message>
  <message>
    <source>Designs</source>
    <translation>Soluções</translation>
  </message>
  <message>
    <source>Detail at the governing check.</source>
    <translation>Detalhe na verificação determinante.</translation>
  </message>
  <message>
    <source>Diagonal</source>
    <translation>Diagonal</translation>
  </message>
  <message>
    <source>Diameter</source>
    <translation>Diâmetro</translation>
  </message>
  <message>
    <source>Diameter in shear</source>
    <translation>Diâmetro de cálculo</translation>
  </message>
  <message>
    <source>Diameter of a pin</source>
    <translation>Diâmetro de um pino</translation>
  </message>
  <message>
    <source>Diameter under pressure</source>
    <translation>Diâmetro sob pressão</translation>
  </message>
  <message>
    <source>Did you mean "{near}"?</source>
    <translation>Você quis dizer "{near}"?</translation>
  </message>
  <message>
    <source>Dimensions in {unit}.</source>
    <translation>Cotas em {unit}.</translation>
  </message>
  <message>
    <source>Dimensions in {unit}; the shell is unrolled and seen from outside.</source>
    <translation>Cotas em {unit}; a casca está planificada e vista por fora.</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Direção</translation>
  </message>
  <message>
    <source>Double over single shear. Zero: 2, or 1.875 under the boiler rules</source>
    <translation>Razão entre corte duplo e corte simples. Zero: 2, ou 1.875 pelas regras de caldeiras</translation>
  </message>
  <message>
    <source>Double shear</source>
    <translation>Corte duplo</translation>
  </message>
  <message>
    <source>Double shear factor</source>
    <translation>Fator de corte duplo</translation>
  </message>
  <message>
    <source>Draw the margins, the load and the critical section</source>
    <translation>Desenhar as margens, a carga e a seção crítica</translation>
  </message>
  <message>
    <source>Drawing of {label}</source>
    <translation>Desenho de {label}</translation>
  </message>
  <message>
    <source>Drawing page</source>
    <translation>Folha de desenho</translation>
  </message>
  <message>
    <source>Drill table</source>
    <translation>Tabela de furação</translation>
  </message>
  <message>
    <source>Drill table of {label}</source>
    <translation>Tabela de furação de {label}</translation>
  </message>
  <message>
    <source>Drilling "{name}" failed. Try Part &gt; Check geometry on it.</source>
    <translation>A furação de "{name}" falhou. Tente Part &gt; Verificar geometria nessa peça.</translation>
  </message>
  <message>
    <source>Drilling template</source>
    <translation>Gabarito de furação</translation>
  </message>
  <message>
    <source>Driven S235 rivets are taken with fur = {fur}, a value of EN 1993-1-8, 3.6.1(15) that is unconfirmed here. Confirm it by giving rivet_ultimate.</source>
    <translation>Para rebites cravados de S235, adota-se fur = {fur}, valor da EN 1993-1-8, 3.6.1(15), não confirmado aqui. Confirme-o informando rivet_ultimate.</translation>
  </message>
  <message>
    <source>EN 10025-2 minimum values</source>
    <translation>valores mínimos da EN 10025-2</translation>
  </message>
  <message>
    <source>EN 1993-1-1, Table 3.1</source>
    <translation>EN 1993-1-1, Tabela 3.1</translation>
  </message>
  <message>
    <source>EN 1993-1-8 covers solid rivets. Its bearing rule is applied to these as it stands; blind rivets in thin sheet belong to EN 1993-1-3.</source>
    <translation>A EN 1993-1-8 trata de rebites maciços. A sua regra de esmagamento é aplicada a estes sem alteração; rebites de repuxo em chapa fina são objeto da EN 1993-1-3.</translation>
  </message>
  <message>
    <source>EN 1993-1-8 does not allow a single rivet in a single lap. Use two or more.</source>
    <translation>A EN 1993-1-8 não permite um único rebite em junta sobreposta simples. Use dois ou mais.</translation>
  </message>
  <message>
    <source>EN 1993-1-8, Table 3.4</source>
    <translation>EN 1993-1-8, Tabela 3.4</translation>
  </message>
  <message>
    <source>ERROR</source>
    <translation>ERRO</translation>
  </message>
  <message>
    <source>Each has "on", a face, edge or vertex; and "force", "moment" or both</source>
    <translation>Cada uma tem "on", uma face, uma aresta ou um vértice; e "force", "moment" ou ambos</translation>
  </message>
  <message>
    <source>Each of loads is a dict, such as {{"on": (part, "Face3"), "force": "20 kN"}}, not {given!r}.</source>
    <translation>Cada item de loads é um dicionário, como {{"on": (peça, "Face3"), "force": "20 kN"}}, e não {given!r}.</translation>
  </message>
  <message>
    <source>Each plate that you click is added</source>
    <translation>Cada chapa em que você clicar é incluída</translation>
  </message>
  <message>
    <source>Each rivet</source>
    <translation>Por rebite</translation>
  </message>
  <message>
    <source>Eccentric gusset</source>
    <translation>Chapa de nó excêntrica</translation>
  </message>
  <message>
    <source>Edge distance</source>
    <translation>Distância à borda</translation>
  </message>
  <message>
    <source>Edge splitting</source>
    <translation>Fendilhamento</translation>
  </message>
  <message>
    <source>Edit riveted joint</source>
    <translation>Editar ligação rebitada</translation>
  </message>
  <message>
    <source>Edit…</source>
    <translation>Editar…</translation>
  </message>
  <message>
    <source>Efficiency {percent:.1f} %.</source>
    <translation>Eficiência {percent:.1f} %.</translation>
  </message>
  <message>
    <source>Elastic plates on elastic rivets</source>
    <translation>Chapas elásticas sobre rebites elásticos</translation>
  </message>
  <message>
    <source>Elliptic interaction of shear and tension</source>
    <translation>Interação elíptica de cisalhamento e tração</translation>
  </message>
  <message>
    <source>End distance</source>
    <translation>Distância à extremidade</translation>
  </message>
  <message>
    <source>Enlarge the overlap to take more rivets, choose stronger ones, or lower the load.</source>
    <translation>Aumente a sobreposição para caberem mais rebites, escolha rebites mais resistentes ou reduza a carga.</translation>
  </message>
  <message>
    <source>Enlarge the overlap.</source>
    <translation>Aumente a sobreposição.</translation>
  </message>
  <message>
    <source>Estimated error of the mesh: {percent:.1f} %.</source>
    <translation>Erro estimado da malha: {percent:.1f} %.</translation>
  </message>
  <message>
    <source>Eurocode 3</source>
    <translation>Eurocódigo 3</translation>
  </message>
  <message>
    <source>Eurocode 3 covers steel, and {material} is not. Choose other rules.</source>
    <translation>O Eurocódigo 3 trata de aço, e {material} não é aço. Escolha outras regras.</translation>
  </message>
  <message>
    <source>Every joint is checked again before its output is made.</source>
    <translation>Cada ligação é verificada novamente antes de se gerar a saída.</translation>
  </message>
  <message>
    <source>Exact margins</source>
    <translation>Margens exatas</translation>
  </message>
  <message>
    <source>Examples</source>
    <translation>Exemplos</translation>
  </message>
  <message>
    <source>Exit code: 0 if all pass, 1 for a fail or an incomplete check, 2 for an error.</source>
    <translation>Código de saída: 0 se todas atendem, 1 se alguma não atende ou tem verificação incompleta, 2 em caso de erro.</translation>
  </message>
  <message>
    <source>Export a CSV file instead.</source>
    <translation>Exporte um arquivo CSV.</translation>
  </message>
  <message>
    <source>Exposed steel, and unprotected weathering steel, have largest spacings</source>
    <translation>O aço exposto e o aço patinável sem proteção têm espaçamentos máximos</translation>
  </message>
  <message>
    <source>Exposure</source>
    <translation>Exposição</translation>
  </message>
  <message>
    <source>FAIL: breaks a rule (margin {margin})</source>
    <translation>NÃO ATENDE: viola regra (margem {margin})</translation>
  </message>
  <message>
    <source>Factor</source>
    <translation>Fator</translation>
  </message>
  <message>
    <source>File</source>
    <translation>Arquivo</translation>
  </message>
  <message>
    <source>File…</source>
    <translation>Arquivo…</translation>
  </message>
  <message>
    <source>Fill holes</source>
    <translation>Preencher furos</translation>
  </message>
  <message>
    <source>Fill in the values.</source>
    <translation>Preencha os valores.</translation>
  </message>
  <message>
    <source>Fill the holes with rivet solids</source>
    <translation>Preencher os furos com os sólidos dos rebites</translation>
  </message>
  <message>
    <source>Fillet weld: {length} in all, with a leg of {leg} at {shear}.</source>
    <translation>Solda de filete: {length} no total, com perna de {leg} a {shear}.</translation>
  </message>
  <message>
    <source>Find joints</source>
    <translation>Localizar ligações</translation>
  </message>
  <message>
    <source>Find the exact margin even of cases that cannot govern</source>
    <translation>Calcular a margem exata mesmo dos casos que não podem ser determinantes</translation>
  </message>
  <message>
    <source>Finding</source>
    <translation>Ocorrência</translation>
  </message>
  <message>
    <source>Findings</source>
    <translation>Ocorrências</translation>
  </message>
  <message>
    <source>Findings ({count})</source>
    <translation>Ocorrências ({count})</translation>
  </message>
  <message>
    <source>Fine</source>
    <translation>Fina</translation>
  </message>
  <message>
    <source>Fine halves every element</source>
    <translation>A malha fina divide cada elemento ao meio</translation>
  </message>
  <message>
    <source>First moment of area of the riveted part. Left empty: from the plates.</source>
    <translation>Momento estático da parte rebitada. Em branco: calculado das chapas.</translation>
  </message>
  <message>
    <source>Fitting factor</source>
    <translation>Fator de ligação</translation>
  </message>
  <message>
    <source>Flat countersunk head</source>
    <translation>Cabeça escareada plana</translation>
  </message>
  <message>
    <source>Flexible sharing</source>
    <translation>Distribuição flexível</translation>
  </message>
  <message>
    <source>Flexible sharing does not settle for this joint. Use sharing="rigid".</source>
    <translation>A distribuição flexível não converge nesta ligação. Use sharing="rigid".</translation>
  </message>
  <message>
    <source>Flexible sharing takes the modulus of steel for {names}. Choose a material that gives one.</source>
    <translation>A distribuição flexível adota o módulo de elasticidade do aço para {names}. Escolha um material que informe o módulo.</translation>
  </message>
  <message>
    <source>Flip heads</source>
    <translation>Inverter cabeças</translation>
  </message>
  <message>
    <source>Flush joint</source>
    <translation>Ligação com rebites escareados</translation>
  </message>
  <message>
    <source>Flush load</source>
    <translation>Adm. escareado</translation>
  </message>
  <message>
    <source>For each value, choose again whatever was left free</source>
    <translation>Para cada valor, escolher novamente o que ficou livre</translation>
  </message>
  <message>
    <source>For parts with no material of their own</source>
    <translation>Para peças sem material próprio</translation>
  </message>
  <message>
    <source>Force</source>
    <translation>Força</translation>
  </message>
  <message>
    <source>Force and moment</source>
    <translation>Força e momento</translation>
  </message>
  <message>
    <source>Force per length of seam</source>
    <translation>Força por comprimento de costura</translation>
  </message>
  <message>
    <source>Force per length of seam, in N/mm</source>
    <translation>Força por comprimento de costura, em N/mm</translation>
  </message>
  <message>
    <source>Force to punch a hole</source>
    <translation>Força para puncionar um furo</translation>
  </message>
  <message>
    <source>Force to shear a plate</source>
    <translation>Força para cortar uma chapa</translation>
  </message>
  <message>
    <source>Free</source>
    <translation>Liberar</translation>
  </message>
  <message>
    <source>FreeCAD stopped while checking this file. Open it in FreeCAD to see why.</source>
    <translation>O FreeCAD parou ao verificar este arquivo. Abra-o no FreeCAD para ver o motivo.</translation>
  </message>
  <message>
    <source>FreeCAD was not found. Point to its freecadcmd or FreeCADCmd with --freecad PATH, or with the variable {variable}.</source>
    <translation>O FreeCAD não foi encontrado. Indique o seu freecadcmd ou FreeCADCmd com --freecad CAMINHO ou com a variável {variable}.</translation>
  </message>
  <message>
    <source>FreeCAD's console program (default: ${variable}, or found)</source>
    <translation>programa de console do FreeCAD (padrão: ${variable}, ou o que for encontrado)</translation>
  </message>
  <message>
    <source>FreeCAD's drawing templates were not found. Give one as template=PATH.</source>
    <translation>Os modelos de folha do FreeCAD não foram encontrados. Informe um com template=CAMINHO.</translation>
  </message>
  <message>
    <source>Freeze the holes</source>
    <translation>Congelar os furos</translation>
  </message>
  <message>
    <source>From the outer rivets to the edges</source>
    <translation>Dos rebites externos às bordas</translation>
  </message>
  <message>
    <source>From the outer rivets to the edges. Zero: chosen</source>
    <translation>Dos rebites externos às bordas. Zero: automático</translation>
  </message>
  <message>
    <source>From the path to the first row</source>
    <translation>Do trajeto à primeira fileira</translation>
  </message>
  <message>
    <source>Front cleat</source>
    <translation>Cantoneira da frente</translation>
  </message>
  <message>
    <source>Fsu of the driven rivets. Zero: from their material</source>
    <translation>Fsu dos rebites cravados. Zero: conforme o material</translation>
  </message>
  <message>
    <source>Further warnings and reservations, listed after the checks: {count}.</source>
    <translation>Outros avisos e ressalvas, listados após as verificações: {count}.</translation>
  </message>
  <message>
    <source>Gas</source>
    <translation>Gás</translation>
  </message>
  <message>
    <source>General</source>
    <translation>Geral</translation>
  </message>
  <message>
    <source>Give "{plate}" a thickness of at least {needed}, widen it, choose a stronger material, or lower the load.</source>
    <translation>Dê a "{plate}" uma espessura de ao menos {needed}, alargue-a, escolha um material mais resistente ou reduza a carga.</translation>
  </message>
  <message>
    <source>Give fewer.</source>
    <translation>Informe menos.</translation>
  </message>
  <message>
    <source>Give it as three global components</source>
    <translation>Informar como três componentes globais</translation>
  </message>
  <message>
    <source>Give the joint the picked variant</source>
    <translation>Aplicar à ligação a variante escolhida</translation>
  </message>
  <message>
    <source>Give the load "{name}" a force or a moment.</source>
    <translation>Informe uma força ou um momento para a carga "{name}".</translation>
  </message>
  <message>
    <source>Give the results the whole panel, or bring the inputs back</source>
    <translation>Dá o painel inteiro aos resultados, ou traz os dados de volta</translation>
  </message>
  <message>
    <source>Global. Left empty: along the loaded plate, away from the joint.</source>
    <translation>Global. Em branco: ao longo da chapa carregada, afastando-se da ligação.</translation>
  </message>
  <message>
    <source>Go back to Rivet's own colours</source>
    <translation>Voltar às cores originais do Rivet</translation>
  </message>
  <message>
    <source>Governing check</source>
    <translation>Verificação determinante</translation>
  </message>
  <message>
    <source>Governing load case</source>
    <translation>Caso de carga determinante</translation>
  </message>
  <message>
    <source>Governing: {check}</source>
    <translation>Determinante: {check}</translation>
  </message>
  <message>
    <source>Grip</source>
    <translation>Pega</translation>
  </message>
  <message>
    <source>Gross section</source>
    <translation>Seção bruta</translation>
  </message>
  <message>
    <source>Gusset</source>
    <translation>Chapa de nó</translation>
  </message>
  <message>
    <source>HTML file</source>
    <translation>Arquivo HTML</translation>
  </message>
  <message>
    <source>Head pull-through</source>
    <translation>Punção pela cabeça</translation>
  </message>
  <message>
    <source>Here</source>
    <translation>Aqui</translation>
  </message>
  <message>
    <source>Hole</source>
    <translation>Furo</translation>
  </message>
  <message>
    <source>Holes</source>
    <translation>Furos</translation>
  </message>
  <message>
    <source>Holes of {hole} at these points would run into each other or break an edge. Move the points, give a smaller diameter, or unfreeze the design.</source>
    <translation>Furos de {hole} nestes pontos se interceptariam ou romperiam uma borda. Mova os pontos, informe um diâmetro menor ou descongele o projeto.</translation>
  </message>
  <message>
    <source>Holes, walls or keep-outs are in the way. Clear or enlarge the overlap.</source>
    <translation>Há furos, paredes ou zonas proibidas no caminho. Desobstrua ou aumente a sobreposição.</translation>
  </message>
  <message>
    <source>Holes, worst first:</source>
    <translation>Furos, do mais ao menos solicitado:</translation>
  </message>
  <message>
    <source>Hoop stress in the shell</source>
    <translation>Tensão circunferencial na casca</translation>
  </message>
  <message>
    <source>How many rivets there are</source>
    <translation>Quantidade de rebites</translation>
  </message>
  <message>
    <source>How the load divides among the rivets</source>
    <translation>Como a carga se distribui entre os rebites</translation>
  </message>
  <message>
    <source>How the rivets are set, which limits their grip</source>
    <translation>Modo de cravação dos rebites, que limita a pega</translation>
  </message>
  <message>
    <source>I of the beam, in mm⁴. Zero: from the plates</source>
    <translation>I da viga, em mm⁴. Zero: calculado das chapas</translation>
  </message>
  <message>
    <source>ISO 15977, recalled; grips from ISO 15981; bore 0.6 d</source>
    <translation>ISO 15977, citada de memória; pegas da ISO 15981; diâmetro interno 0.6 d</translation>
  </message>
  <message>
    <source>ISO 15979, recalled; grips from ISO 15981; bore 0.6 d</source>
    <translation>ISO 15979, citada de memória; pegas da ISO 15981; diâmetro interno 0.6 d</translation>
  </message>
  <message>
    <source>ISO 15983, recalled; grips from ISO 15981; bore 0.6 d</source>
    <translation>ISO 15983, citada de memória; pegas da ISO 15981; diâmetro interno 0.6 d</translation>
  </message>
  <message>
    <source>Ids are never used twice</source>
    <translation>Os números nunca são reutilizados</translation>
  </message>
  <message>
    <source>Ids of rivets that are loose and carry nothing</source>
    <translation>Números dos rebites frouxos, que não transmitem carga</translation>
  </message>
  <message>
    <source>Ids of rivets that are missing</source>
    <translation>Números dos rebites ausentes</translation>
  </message>
  <message>
    <source>Ids of the holes that belong to the joint. Empty: all</source>
    <translation>Números dos furos que pertencem à ligação. Vazio: todos</translation>
  </message>
  <message>
    <source>If "{plate}" is held only where it ends, it bends there at {factor:.2f} times the load. Make sure that it is supported nearer the joint.</source>
    <translation>Se "{plate}" for fixada apenas na extremidade, ela se esgota ali por flexão com {factor:.2f} vezes a carga. Certifique-se de que há apoio mais perto da ligação.</translation>
  </message>
  <message>
    <source>In a built-up beam, in N/mm</source>
    <translation>Em uma viga composta, em N/mm</translation>
  </message>
  <message>
    <source>In the model, the lower left corner is at {origin} and this face looks towards {normal}.</source>
    <translation>No modelo, o canto inferior esquerdo fica em {origin} e esta face está voltada para {normal}.</translation>
  </message>
  <message>
    <source>Inner face</source>
    <translation>Face interna</translation>
  </message>
  <message>
    <source>Inner strake</source>
    <translation>Virola interna</translation>
  </message>
  <message>
    <source>Inputs and assumptions</source>
    <translation>Dados e hipóteses</translation>
  </message>
  <message>
    <source>Inside a cylindrical shell</source>
    <translation>No interior de uma casca cilíndrica</translation>
  </message>
  <message>
    <source>Inside, where flat plates stand for a shell</source>
    <translation>Interno, quando chapas planas representam uma casca</translation>
  </message>
  <message>
    <source>Instantaneous centre of rotation</source>
    <translation>Centro instantâneo de rotação</translation>
  </message>
  <message>
    <source>Internal pressure</source>
    <translation>Pressão interna</translation>
  </message>
  <message>
    <source>It fails. Move these holes, or strengthen the plates.</source>
    <translation>Essa ligação não atende. Mova estes furos ou reforce as chapas.</translation>
  </message>
  <message>
    <source>It is not a FreeCAD document, or is damaged. Open it in FreeCAD.</source>
    <translation>Não é um documento do FreeCAD, ou está danificado. Abra-o no FreeCAD.</translation>
  </message>
  <message>
    <source>JSON file</source>
    <translation>Arquivo JSON</translation>
  </message>
  <message>
    <source>Johnson's parabola and Euler's curve</source>
    <translation>Parábola de Johnson e curva de Euler</translation>
  </message>
  <message>
    <source>Joint</source>
    <translation>Ligação</translation>
  </message>
  <message>
    <source>Joint table</source>
    <translation>Tabela de ligações</translation>
  </message>
  <message>
    <source>Joints found: {count}</source>
    <translation>Ligações encontradas: {count}</translation>
  </message>
  <message>
    <source>Joints: {count}</source>
    <translation>Ligações: {count}</translation>
  </message>
  <message>
    <source>Keep out</source>
    <translation>Evitar</translation>
  </message>
  <message>
    <source>Keep the holes where they are, and only check them</source>
    <translation>Manter os furos onde estão e apenas verificá-los</translation>
  </message>
  <message>
    <source>Kind</source>
    <translation>Tipo</translation>
  </message>
  <message>
    <source>Kirsch's field lies outside the hole. Give a positive radius, and no r below it.</source>
    <translation>O campo de Kirsch vale fora do furo. Informe um raio positivo e nenhum r menor que ele.</translation>
  </message>
  <message>
    <source>Language</source>
    <translation>Idioma</translation>
  </message>
  <message>
    <source>Largest principal stress</source>
    <translation>Tensão principal máxima</translation>
  </message>
  <message>
    <source>Later holes</source>
    <translation>Furos posteriores</translation>
  </message>
  <message>
    <source>Lay rows of rivets along an edge, a wire or a sketch</source>
    <translation>Dispõe fileiras de rebites ao longo de uma aresta, um arame ou um esboço</translation>
  </message>
  <message>
    <source>Layout</source>
    <translation>Disposição</translation>
  </message>
  <message>
    <source>Layouts tried: {count}. You can go on typing, or cancel.</source>
    <translation>Disposições tentadas: {count}. Você pode continuar digitando ou cancelar.</translation>
  </message>
  <message>
    <source>Least margin</source>
    <translation>Margem mínima</translation>
  </message>
  <message>
    <source>Least principal stress</source>
    <translation>Tensão principal mínima</translation>
  </message>
  <message>
    <source>Left bar</source>
    <translation>Barra esquerda</translation>
  </message>
  <message>
    <source>Left empty, from each rivet's grip</source>
    <translation>Em branco, conforme a pega de cada rebite</translation>
  </message>
  <message>
    <source>Left empty: the middle of its place</source>
    <translation>Em branco: o centro do seu local</translation>
  </message>
  <message>
    <source>Left on auto, one that suits the plates</source>
    <translation>Em auto, um compatível com as chapas</translation>
  </message>
  <message>
    <source>Left on auto, the part's own material</source>
    <translation>Em auto, o material da própria peça</translation>
  </message>
  <message>
    <source>Left out of the stress field: {names}. It takes only parts whose load or support is on one far end.</source>
    <translation>Fora do campo de tensões: {names}. Ele só trata peças com a carga ou o apoio em uma única extremidade.</translation>
  </message>
  <message>
    <source>Length</source>
    <translation>Comprimento</translation>
  </message>
  <message>
    <source>Length of a fillet weld</source>
    <translation>Comprimento de solda de filete</translation>
  </message>
  <message>
    <source>Let Rivet choose diameter, hole and layout</source>
    <translation>Deixar que o Rivet escolha o diâmetro, o furo e a disposição</translation>
  </message>
  <message>
    <source>Limit the joint to the holes whose edges, faces or Hole features were selected. The others count as empty.</source>
    <translation>Restringe a ligação aos furos cujas arestas, faces ou operações de Furo foram selecionadas. Os demais contam como vazios.</translation>
  </message>
  <message>
    <source>List the holes to drill, in a spreadsheet or a CSV file</source>
    <translation>Lista os furos a executar, em uma planilha ou em um arquivo CSV</translation>
  </message>
  <message>
    <source>List the parts that share holes, in the selection or the whole document</source>
    <translation>Lista as peças com furos em comum, na seleção ou em todo o documento</translation>
  </message>
  <message>
    <source>List the rivets to order, in a spreadsheet or a CSV file</source>
    <translation>Lista os rebites a comprar, em uma planilha ou em um arquivo CSV</translation>
  </message>
  <message>
    <source>Load</source>
    <translation>Carga</translation>
  </message>
  <message>
    <source>Load arrows</source>
    <translation>Setas de carga</translation>
  </message>
  <message>
    <source>Load case</source>
    <translation>Caso de carga</translation>
  </message>
  <message>
    <source>Load case "{name}"</source>
    <translation>Caso de carga "{name}"</translation>
  </message>
  <message>
    <source>Load case "{name}" must give one value for each of the loads {names}. Give zero for one that is absent.</source>
    <translation>O caso de carga "{name}" deve ter um valor para cada uma das cargas {names}. Informe zero para a que estiver ausente.</translation>
  </message>
  <message>
    <source>Load case: {name}</source>
    <translation>Caso de carga: {name}</translation>
  </message>
  <message>
    <source>Load cases</source>
    <translation>Casos de carga</translation>
  </message>
  <message>
    <source>Load cases come from a list, a spreadsheet or the path of a CSV, .xlsx or .ods file, not {given!r}.</source>
    <translation>Os casos de carga vêm de uma lista, de uma planilha ou do caminho de um arquivo CSV, .xlsx ou .ods, e não de {given!r}.</translation>
  </message>
  <message>
    <source>Load cases from a list or a file</source>
    <translation>Casos de carga de uma lista ou de um arquivo</translation>
  </message>
  <message>
    <source>Load cases: {names}.</source>
    <translation>Casos de carga: {names}.</translation>
  </message>
  <message>
    <source>Load on a ring seam</source>
    <translation>Carga em costura circunferencial</translation>
  </message>
  <message>
    <source>Load out of the plane</source>
    <translation>Carga fora do plano</translation>
  </message>
  <message>
    <source>Load per length</source>
    <translation>Carga por comprimento</translation>
  </message>
  <message>
    <source>Load sharing</source>
    <translation>Distribuição da carga</translation>
  </message>
  <message>
    <source>Load {load}.</source>
    <translation>Carga {load}.</translation>
  </message>
  <message>
    <source>Load {number} needs its place as "on", and "force", "moment" or both.</source>
    <translation>A carga {number} precisa do seu local em "on", e de "force", "moment" ou ambos.</translation>
  </message>
  <message>
    <source>Loads and supports</source>
    <translation>Cargas e apoios</translation>
  </message>
  <message>
    <source>Looking for joints…</source>
    <translation>Procurando ligações…</translation>
  </message>
  <message>
    <source>Loose</source>
    <translation>Frouxo</translation>
  </message>
  <message>
    <source>Loose or missing, and so open holes: {rivets}.</source>
    <translation>Frouxos ou ausentes e, portanto, furos vazios: {rivets}.</translation>
  </message>
  <message>
    <source>Loss</source>
    <translation>Perda</translation>
  </message>
  <message>
    <source>Lower skin</source>
    <translation>Revestimento inferior</translation>
  </message>
  <message>
    <source>MIL-HDBK-5J A-basis, long transverse</source>
    <translation>MIL-HDBK-5J, base A, transversal longa</translation>
  </message>
  <message>
    <source>MIL-HDBK-5J A-basis, long transverse, recalled</source>
    <translation>MIL-HDBK-5J, base A, transversal longa, citado de memória</translation>
  </message>
  <message>
    <source>MIL-HDBK-5J S-basis, seen only second-hand</source>
    <translation>MIL-HDBK-5J, base S, visto apenas em fonte indireta</translation>
  </message>
  <message>
    <source>MS20426, recalled</source>
    <translation>MS20426, citada de memória</translation>
  </message>
  <message>
    <source>MS20470, recalled</source>
    <translation>MS20470, citada de memória</translation>
  </message>
  <message>
    <source>Make</source>
    <translation>Gerar</translation>
  </message>
  <message>
    <source>Make a TechDraw page with the callout and the pattern's dimensions</source>
    <translation>Cria uma folha do TechDraw com a chamada dos rebites e as cotas do padrão</translation>
  </message>
  <message>
    <source>Make rivet drawing</source>
    <translation>Criar desenho dos rebites</translation>
  </message>
  <message>
    <source>Make rivet solids</source>
    <translation>Criar sólidos</translation>
  </message>
  <message>
    <source>Make rivet table</source>
    <translation>Criar tabela de rebites</translation>
  </message>
  <message>
    <source>Make riveted joint</source>
    <translation>Criar ligação rebitada</translation>
  </message>
  <message>
    <source>Make riveted joints</source>
    <translation>Criar ligações rebitadas</translation>
  </message>
  <message>
    <source>Make some with "Find joints", "Check joint" or "Place rivets".</source>
    <translation>Crie-as com "Localizar ligações", "Verificar ligação" ou "Dispor rebites".</translation>
  </message>
  <message>
    <source>Making the joints…</source>
    <translation>Criando as ligações…</translation>
  </message>
  <message>
    <source>Making the joint…</source>
    <translation>Criando a ligação…</translation>
  </message>
  <message>
    <source>Margin</source>
    <translation>Margem</translation>
  </message>
  <message>
    <source>Mark the rivets picked in the list</source>
    <translation>Marcar os rebites escolhidos na lista</translation>
  </message>
  <message>
    <source>Marked as {state}, and carrying nothing: {ids}.</source>
    <translation>Com a marca "{state}", sem transmitir carga: {ids}.</translation>
  </message>
  <message>
    <source>Mass</source>
    <translation>Massa</translation>
  </message>
  <message>
    <source>Material</source>
    <translation>Material</translation>
  </message>
  <message>
    <source>Materials and rivets that are not in Rivet's catalogue</source>
    <translation>Materiais e rebites que não constam do catálogo do Rivet</translation>
  </message>
  <message>
    <source>Material…</source>
    <translation>Material…</translation>
  </message>
  <message>
    <source>Medium</source>
    <translation>Fluido</translation>
  </message>
  <message>
    <source>Mesh</source>
    <translation>Malha</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Mid-thickness</source>
    <translation>Meia espessura</translation>
  </message>
  <message>
    <source>Missing</source>
    <translation>Ausente</translation>
  </message>
  <message>
    <source>Model {axis}</source>
    <translation>{axis} no modelo</translation>
  </message>
  <message>
    <source>Moment</source>
    <translation>Momento</translation>
  </message>
  <message>
    <source>Monel: recalled values, undriven</source>
    <translation>Monel: valores citados de memória, antes da cravação</translation>
  </message>
  <message>
    <source>More</source>
    <translation>Mais</translation>
  </message>
  <message>
    <source>Mushroom head</source>
    <translation>Cabeça cogumelo</translation>
  </message>
  <message>
    <source>Name</source>
    <translation>Nome</translation>
  </message>
  <message>
    <source>Net section</source>
    <translation>Seção líquida</translation>
  </message>
  <message>
    <source>No check could be made.</source>
    <translation>Nenhuma verificação pôde ser feita.</translation>
  </message>
  <message>
    <source>No hole can take a rivet.</source>
    <translation>Nenhum furo pode receber rebite.</translation>
  </message>
  <message>
    <source>No hole is selected to limit the joint to. Select the holes' edges or faces, or Hole features.</source>
    <translation>Nenhum furo está selecionado para restringir a ligação. Selecione arestas ou faces dos furos, ou operações de Furo.</translation>
  </message>
  <message>
    <source>No hole that the plates share lies at {place} or the other places given. Select shared holes, or do not limit the joint.</source>
    <translation>Não há furo comum às chapas em {place} nem nos outros pontos informados. Selecione furos em comum ou não restrinja a ligação.</translation>
  </message>
  <message>
    <source>No load given.</source>
    <translation>Sem carga informada.</translation>
  </message>
  <message>
    <source>No other plate lies face to face with {names}, so there is nowhere to rivet. Let the plates overlap, or add a cover.</source>
    <translation>Nenhuma outra chapa está face a face com {names}, e não há onde rebitar. Sobreponha as chapas ou acrescente um cobrejunta.</translation>
  </message>
  <message>
    <source>No plates are given. Select at least two solids, or pass them as a list.</source>
    <translation>Nenhuma chapa foi informada. Selecione ao menos dois sólidos ou passe-os em uma lista.</translation>
  </message>
  <message>
    <source>No point lies where {names} meet. Give points there too, or leave out a part.</source>
    <translation>Nenhum ponto fica onde {names} se encontram. Informe pontos ali também ou retire uma peça.</translation>
  </message>
  <message>
    <source>No result</source>
    <translation>Sem resultado</translation>
  </message>
  <message>
    <source>No rivet connects {names} to the joint. Leave it out, or give it holes.</source>
    <translation>Nenhum rebite une {names} à ligação. Retire a chapa ou faça furos nela.</translation>
  </message>
  <message>
    <source>No rivet of 1.5 to 3 times the thinnest plate gives a pattern, so {diameter} is used.</source>
    <translation>Nenhum rebite de 1.5 a 3 vezes a chapa mais fina resulta em um padrão; por isso, adota-se {diameter}.</translation>
  </message>
  <message>
    <source>No rivet of the seam finds room along its path. Check the path and the pitch.</source>
    <translation>Nenhum rebite da costura encontra espaço ao longo do trajeto. Confira o trajeto e o passo.</translation>
  </message>
  <message>
    <source>No rivet pattern fits {names}: {reason}</source>
    <translation>Nenhum padrão de rebites serve para {names}: {reason}</translation>
  </message>
  <message>
    <source>No rivet pattern on {names} keeps its margin where the thickness changes. Keep the rivets off that part with a keep-out.</source>
    <translation>Nenhum padrão de rebites em {names} mantém a margem onde a espessura muda. Afaste os rebites dessa região com uma zona proibida.</translation>
  </message>
  <message>
    <source>No rivets of {names} pass a line load in this direction from a flange to the web. Give its direction along the web, or leave it out.</source>
    <translation>Nenhum rebite de {names} transmite uma carga linear nesta direção de uma mesa para a alma. Informe a direção no plano da alma ou retire a carga.</translation>
  </message>
  <message>
    <source>No seam fits {names}: {reason}</source>
    <translation>Nenhuma costura serve para {names}: {reason}</translation>
  </message>
  <message>
    <source>No sound rivet holds {names}. Replace a rivet, or leave it out.</source>
    <translation>Nenhum rebite íntegro prende {names}. Substitua um rebite ou retire a chapa da ligação.</translation>
  </message>
  <message>
    <source>No touching parts share a rivet hole.</source>
    <translation>Não há peças em contato com furo de rebite em comum.</translation>
  </message>
  <message>
    <source>No variant passes</source>
    <translation>Nenhuma variante atende</translation>
  </message>
  <message>
    <source>No.</source>
    <translation>Nº</translation>
  </message>
  <message>
    <source>Nominal stress</source>
    <translation>Tensão nominal</translation>
  </message>
  <message>
    <source>None</source>
    <translation>Nenhuma</translation>
  </message>
  <message>
    <source>None found.</source>
    <translation>Nenhuma encontrada.</translation>
  </message>
  <message>
    <source>None is given. The capacity holds along {direction}, through {point}</source>
    <translation>Nenhuma foi informada. A capacidade vale na direção {direction}, passando por {point}</translation>
  </message>
  <message>
    <source>None.</source>
    <translation>Nenhuma.</translation>
  </message>
  <message>
    <source>Normal</source>
    <translation>Normal</translation>
  </message>
  <message>
    <source>Not all is checked, see Findings.</source>
    <translation>Nem tudo foi verificado; veja Ocorrências.</translation>
  </message>
  <message>
    <source>Not checked</source>
    <translation>Não verificado</translation>
  </message>
  <message>
    <source>Not checked. Double-click the joint in the tree.</source>
    <translation>Não verificada. Clique duas vezes na ligação, na árvore.</translation>
  </message>
  <message>
    <source>Not checked: {item}</source>
    <translation>Não verificado: {item}</translation>
  </message>
  <message>
    <source>Notes</source>
    <translation>Notas</translation>
  </message>
  <message>
    <source>Notes:</source>
    <translation>Notas:</translation>
  </message>
  <message>
    <source>Nothing that these rules cover was left out.</source>
    <translation>Nada do que estas regras abrangem ficou sem verificação.</translation>
  </message>
  <message>
    <source>Nothing to reattach: this document has not been saved without Rivet.</source>
    <translation>Nada a reativar: este documento não foi salvo sem o Rivet.</translation>
  </message>
  <message>
    <source>Numbers of the plates that are fixed. Empty: the usual ones</source>
    <translation>Números das chapas fixas. Vazio: as usuais</translation>
  </message>
  <message>
    <source>Numbers of the plates that take the load. Empty: the usual ones</source>
    <translation>Números das chapas que recebem a carga. Vazio: as usuais</translation>
  </message>
  <message>
    <source>OUT OF DATE</source>
    <translation>DESATUALIZADO</translation>
  </message>
  <message>
    <source>OUT OF DATE: make this drawing again</source>
    <translation>DESATUALIZADO: refaça este desenho</translation>
  </message>
  <message>
    <source>Of the force, global. Zero: along the loaded plate, away from the joint</source>
    <translation>Da força, em coordenadas globais. Zero: ao longo da chapa carregada, afastando-se da ligação</translation>
  </message>
  <message>
    <source>Of the holes</source>
    <translation>Dos furos</translation>
  </message>
  <message>
    <source>Of the inputs that gave the result, so that a stale one shows</source>
    <translation>Dos dados que geraram o resultado, para revelar se ele está desatualizado</translation>
  </message>
  <message>
    <source>Of the result and the formulas that gave it</source>
    <translation>Do resultado e das fórmulas que o deram</translation>
  </message>
  <message>
    <source>Of the run that the rivets serve</source>
    <translation>Do trecho que os rebites atendem</translation>
  </message>
  <message>
    <source>Of the shank</source>
    <translation>Da haste</translation>
  </message>
  <message>
    <source>Of the shank. Zero: chosen</source>
    <translation>Da haste. Zero: automático</translation>
  </message>
  <message>
    <source>Of what the shape was built from</source>
    <translation>Dos dados com que a forma foi construída</translation>
  </message>
  <message>
    <source>Offset</source>
    <translation>Afastamento</translation>
  </message>
  <message>
    <source>On a built-up beam, whose rivets carry the shear flow</source>
    <translation>Em uma viga composta, cujos rebites transmitem o fluxo de cisalhamento</translation>
  </message>
  <message>
    <source>On the rivets</source>
    <translation>Nos rebites</translation>
  </message>
  <message>
    <source>On the ultimate load. 1 for a joint proven by test</source>
    <translation>Aplicado à carga última. 1 para ligação comprovada por ensaio</translation>
  </message>
  <message>
    <source>One material for every plate</source>
    <translation>Um só material para todas as chapas</translation>
  </message>
  <message>
    <source>One name for all plates, or one for each. Empty: their own</source>
    <translation>Um nome para todas as chapas, ou um para cada. Vazio: o material de cada uma</translation>
  </message>
  <message>
    <source>One of the plates has been deleted. Select the plates again.</source>
    <translation>Uma das chapas foi excluída. Selecione as chapas novamente.</translation>
  </message>
  <message>
    <source>One plate shows even where others cover it</source>
    <translation>Uma chapa isolada aparece mesmo onde outras a cobrem</translation>
  </message>
  <message>
    <source>One rivet carries the load but lets the plates turn. For two, give layout="2" or "1-1".</source>
    <translation>Um rebite suporta a carga, mas deixa as chapas girarem. Para dois, informe layout="2" ou "1-1".</translation>
  </message>
  <message>
    <source>Only the pressure's pull across the seam is applied. The shell's stress along the seam is left out; at a girth seam that is the hoop stress, the larger one.</source>
    <translation>Só é aplicada a tração que a pressão exerce transversalmente à costura. A tensão da casca ao longo da costura não é considerada; em uma costura circunferencial, ela é a tensão circunferencial, a maior das duas.</translation>
  </message>
  <message>
    <source>Only the riveted wall of {names} is solved. Other legs, flanges and ribs carry nothing here, and a bend counts as a free edge.</source>
    <translation>Só é calculada a parede rebitada de {names}. Outras abas, mesas e nervuras não recebem carga aqui, e uma dobra conta como borda livre.</translation>
  </message>
  <message>
    <source>Only the {count} rivets with the least margins are listed. The JSON file and the drill table have them all.</source>
    <translation>Listam-se apenas os {count} rebites de menor margem. O arquivo JSON e a tabela de furação trazem todos.</translation>
  </message>
  <message>
    <source>Only these holes</source>
    <translation>Só estes furos</translation>
  </message>
  <message>
    <source>Open it afterwards</source>
    <translation>Abrir em seguida</translation>
  </message>
  <message>
    <source>Open the picked joint</source>
    <translation>Abrir a ligação escolhida</translation>
  </message>
  <message>
    <source>Open the picked joint, to give it a load</source>
    <translation>Abrir a ligação escolhida para informar uma carga</translation>
  </message>
  <message>
    <source>Open the pitch, or split the joint.</source>
    <translation>Aumente o passo ou divida a ligação.</translation>
  </message>
  <message>
    <source>Open the pitch, or split the seam.</source>
    <translation>Aumente o passo ou divida a costura.</translation>
  </message>
  <message>
    <source>Or leave these free: {fixed}.</source>
    <translation>Ou deixe livres: {fixed}.</translation>
  </message>
  <message>
    <source>Or type the rivets in each row, such as 2-4-4</source>
    <translation>Ou digite os rebites de cada fileira, como 2-4-4</translation>
  </message>
  <message>
    <source>Outer face</source>
    <translation>Face externa</translation>
  </message>
  <message>
    <source>Outer strake</source>
    <translation>Virola externa</translation>
  </message>
  <message>
    <source>Outside the scope of this report: fatigue, and the buckling of members. So are the parts beyond their loads and supports.</source>
    <translation>Fora do escopo deste memorial: a fadiga e a flambagem das barras. Também as peças além das suas cargas e dos seus apoios.</translation>
  </message>
  <message>
    <source>PDF file</source>
    <translation>Arquivo PDF</translation>
  </message>
  <message>
    <source>PDF files, stress maps and plots need matplotlib, which this FreeCAD's Python lacks. Install it (on Debian and Ubuntu: python3-matplotlib) and restart FreeCAD.</source>
    <translation>Arquivos PDF, mapas de tensões e gráficos precisam do matplotlib, que falta no Python deste FreeCAD. Instale-o (no Debian e no Ubuntu: python3-matplotlib) e reinicie o FreeCAD.</translation>
  </message>
  <message>
    <source>Page {number} of {count}</source>
    <translation>Página {number} de {count}</translation>
  </message>
  <message>
    <source>Pan head</source>
    <translation>Cabeça tronco-cônica</translation>
  </message>
  <message>
    <source>Panels, labels and reports</source>
    <translation>Painéis, rótulos e memórias de cálculo</translation>
  </message>
  <message>
    <source>Part the values with semicolons, as in 12; 16; 3/4 in</source>
    <translation>Separe os valores com ponto e vírgula, como em 12; 16; 3/4 in</translation>
  </message>
  <message>
    <source>Partial factor on rivets, bearing and rupture</source>
    <translation>Coeficiente de ponderação para rebites, esmagamento e ruptura</translation>
  </message>
  <message>
    <source>Partial factor on yield</source>
    <translation>Coeficiente de ponderação para escoamento</translation>
  </message>
  <message>
    <source>Path</source>
    <translation>Trajeto</translation>
  </message>
  <message>
    <source>Peak</source>
    <translation>Pico</translation>
  </message>
  <message>
    <source>Peak hoop stress {stress}</source>
    <translation>Tensão circunferencial de pico: {stress}</translation>
  </message>
  <message>
    <source>Peak hoop stress {stress} at {hole}, {place}.</source>
    <translation>Pico de tensão circunferencial de {stress} no {hole}, {place}.</translation>
  </message>
  <message>
    <source>Peak stress</source>
    <translation>Tensão de pico</translation>
  </message>
  <message>
    <source>Peak {stress}</source>
    <translation>Pico de {stress}</translation>
  </message>
  <message>
    <source>Per length</source>
    <translation>Carga linear</translation>
  </message>
  <message>
    <source>Pick</source>
    <translation>Indicar</translation>
  </message>
  <message>
    <source>Picked place</source>
    <translation>Local indicado</translation>
  </message>
  <message>
    <source>Pitch</source>
    <translation>Passo</translation>
  </message>
  <message>
    <source>Place</source>
    <translation>Local</translation>
  </message>
  <message>
    <source>Place rivets</source>
    <translation>Dispor rebites</translation>
  </message>
  <message>
    <source>Plane {number}: {names}.</source>
    <translation>Plano {number}: {names}.</translation>
  </message>
  <message>
    <source>Plastic hinge across the plate</source>
    <translation>Rótula plástica na largura da chapa</translation>
  </message>
  <message>
    <source>Plastic hinge in the riveted leg, at the lever arm b′ of the AISC Manual, part 9</source>
    <translation>Rótula plástica na aba rebitada, com o braço b′ do Manual do AISC, parte 9</translation>
  </message>
  <message>
    <source>Plate</source>
    <translation>Chapa</translation>
  </message>
  <message>
    <source>Plate bending</source>
    <translation>Flexão da chapa</translation>
  </message>
  <message>
    <source>Plate material</source>
    <translation>Material das chapas</translation>
  </message>
  <message>
    <source>Plate shear</source>
    <translation>Corte chapa</translation>
  </message>
  <message>
    <source>Plate {number} of "{label}" has been deleted. Undo that, or edit "{label}" and choose another plate.</source>
    <translation>A chapa {number} de "{label}" foi excluída. Desfaça a exclusão, ou edite "{label}" e escolha outra chapa.</translation>
  </message>
  <message>
    <source>Plates</source>
    <translation>Chapas</translation>
  </message>
  <message>
    <source>Plot</source>
    <translation>Gráfico</translation>
  </message>
  <message>
    <source>Point</source>
    <translation>Ponto</translation>
  </message>
  <message>
    <source>Point at a plate to read its stress.</source>
    <translation>Aponte para uma chapa para ler a sua tensão.</translation>
  </message>
  <message>
    <source>Point: x, y, z</source>
    <translation>Ponto: x, y, z</translation>
  </message>
  <message>
    <source>Points</source>
    <translation>Pontos</translation>
  </message>
  <message>
    <source>Points given: {count}</source>
    <translation>Pontos informados: {count}</translation>
  </message>
  <message>
    <source>Post</source>
    <translation>Montante</translation>
  </message>
  <message>
    <source>Prepared by</source>
    <translation>Elaborado por</translation>
  </message>
  <message>
    <source>Pressure</source>
    <translation>Pressão</translation>
  </message>
  <message>
    <source>Pressure allowed {pressure}</source>
    <translation>Pressão admissível {pressure}</translation>
  </message>
  <message>
    <source>Pressure in a shell</source>
    <translation>Pressão em casca</translation>
  </message>
  <message>
    <source>Print it in the Python console, and in a macro</source>
    <translation>Imprimir no console Python e na macro</translation>
  </message>
  <message>
    <source>Prying raises the largest rivet tension from {plain} to {pried}.</source>
    <translation>O efeito de alavanca eleva a maior tração nos rebites de {plain} para {pried}.</translation>
  </message>
  <message>
    <source>Pull-through of thin sheet, after EN 1993-1-3</source>
    <translation>Arrancamento da cabeça através de chapa fina, conforme a EN 1993-1-3</translation>
  </message>
  <message>
    <source>Punching under the head</source>
    <translation>Punção sob a cabeça</translation>
  </message>
  <message>
    <source>Purpose</source>
    <translation>Finalidade</translation>
  </message>
  <message>
    <source>Put rivets in the plates' shared holes, or at the points of a selected sketch</source>
    <translation>Põe rebites nos furos comuns às chapas ou nos pontos de um esboço selecionado</translation>
  </message>
  <message>
    <source>Put the factory heads on the other side</source>
    <translation>Pôr as cabeças de fábrica do outro lado</translation>
  </message>
  <message>
    <source>Q of the riveted part, in mm³. Zero: from the plates</source>
    <translation>Q da parte rebitada, em mm³. Zero: calculado das chapas</translation>
  </message>
  <message>
    <source>Quantity</source>
    <translation>Grandeza</translation>
  </message>
  <message>
    <source>Raised countersunk head</source>
    <translation>Cabeça escareada abaulada</translation>
  </message>
  <message>
    <source>Rated shear</source>
    <translation>Corte nominal</translation>
  </message>
  <message>
    <source>Rated shear load</source>
    <translation>Carga nominal de corte</translation>
  </message>
  <message>
    <source>Rated tension</source>
    <translation>Tração nominal</translation>
  </message>
  <message>
    <source>Rated tension load</source>
    <translation>Carga nominal de tração</translation>
  </message>
  <message>
    <source>Rated ultimate load</source>
    <translation>Carga última nominal</translation>
  </message>
  <message>
    <source>Read load cases</source>
    <translation>Ler casos de carga</translation>
  </message>
  <message>
    <source>Reason</source>
    <translation>Motivo</translation>
  </message>
  <message>
    <source>Reattach</source>
    <translation>Reativar</translation>
  </message>
  <message>
    <source>Reattach riveted joints</source>
    <translation>Reativar ligações rebitadas</translation>
  </message>
  <message>
    <source>Recess depth</source>
    <translation>Profundidade do rebaixo</translation>
  </message>
  <message>
    <source>Rechecks every joint in the files, and never alters them.</source>
    <translation>Verifica novamente todas as ligações dos arquivos, sem nunca alterá-los.</translation>
  </message>
  <message>
    <source>Recompute</source>
    <translation>Recalcular</translation>
  </message>
  <message>
    <source>Recompute to check this joint.</source>
    <translation>Recalcule para verificar esta ligação.</translation>
  </message>
  <message>
    <source>Remove the picked cases</source>
    <translation>Remover os casos escolhidos</translation>
  </message>
  <message>
    <source>Remove the picked load or support</source>
    <translation>Remover a carga ou o apoio selecionado</translation>
  </message>
  <message>
    <source>Replace the cases by those of a file</source>
    <translation>Substituir os casos pelos de um arquivo</translation>
  </message>
  <message>
    <source>Required margin</source>
    <translation>Margem exigida</translation>
  </message>
  <message>
    <source>Reset</source>
    <translation>Restaurar</translation>
  </message>
  <message>
    <source>Resistance</source>
    <translation>Resistência</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>Resultado</translation>
  </message>
  <message>
    <source>Results as JSON</source>
    <translation>Resultados em JSON</translation>
  </message>
  <message>
    <source>Reverse the force</source>
    <translation>Inverter a força</translation>
  </message>
  <message>
    <source>Right bar</source>
    <translation>Barra direita</translation>
  </message>
  <message>
    <source>Right is {right} and up is {up} in the model.</source>
    <translation>No modelo, para a direita é {right} e para cima é {up}.</translation>
  </message>
  <message>
    <source>Rigid plates on elastic rivets</source>
    <translation>Chapas rígidas sobre rebites elásticos</translation>
  </message>
  <message>
    <source>Rivet</source>
    <translation>Rebite</translation>
  </message>
  <message>
    <source>Rivet Fsu</source>
    <translation>Fsu do rebite</translation>
  </message>
  <message>
    <source>Rivet bending</source>
    <translation>Flexão do rebite</translation>
  </message>
  <message>
    <source>Rivet bending is outside the verdict, because the plates are in contact. {formula} on one plane would be reached at {load}.</source>
    <translation>A flexão dos rebites não entra no parecer, pois as chapas estão em contato. {formula} em um plano seria atingido com {load}.</translation>
  </message>
  <message>
    <source>Rivet cannot tell how the load passes through {names}. Give each member its load with loads=[...] and supports=[...], or name the plates: loaded=[...], held=[...].</source>
    <translation>O Rivet não consegue determinar como a carga passa por {names}. Informe a carga de cada barra com loads=[...] e supports=[...], ou indique as chapas: loaded=[...], held=[...].</translation>
  </message>
  <message>
    <source>Rivet cannot tell how the load passes through {names}. Say which plates are loaded and which are held: loaded=[...], held=[...].</source>
    <translation>O Rivet não consegue determinar como a carga passa por {names}. Indique quais chapas são carregadas e quais são fixas: loaded=[...], held=[...].</translation>
  </message>
  <message>
    <source>Rivet flexibility</source>
    <translation>Flexibilidade do rebite</translation>
  </message>
  <message>
    <source>Rivet list</source>
    <translation>Lista de rebites</translation>
  </message>
  <message>
    <source>Rivet list of {label}</source>
    <translation>Lista de rebites de {label}</translation>
  </message>
  <message>
    <source>Rivet margin</source>
    <translation>Margem do rebite</translation>
  </message>
  <message>
    <source>Rivet material</source>
    <translation>Material do rebite</translation>
  </message>
  <message>
    <source>Rivet objects reattached: {count}.</source>
    <translation>Objetos do Rivet reativados: {count}.</translation>
  </message>
  <message>
    <source>Rivet seam</source>
    <translation>Costura rebitada</translation>
  </message>
  <message>
    <source>Rivet shear</source>
    <translation>Cisalhamento do rebite</translation>
  </message>
  <message>
    <source>Rivet tension</source>
    <translation>Tração no rebite</translation>
  </message>
  <message>
    <source>Rivet type</source>
    <translation>Tipo de rebite</translation>
  </message>
  <message>
    <source>Rivet ultimate</source>
    <translation>fur do rebite</translation>
  </message>
  <message>
    <source>Riveted joints in FreeCAD.</source>
    <translation>Ligações rebitadas no FreeCAD.</translation>
  </message>
  <message>
    <source>Riveting</source>
    <translation>Cravação</translation>
  </message>
  <message>
    <source>Rivets</source>
    <translation>Rebites</translation>
  </message>
  <message>
    <source>Rivets of the governing check</source>
    <translation>Rebites da verificação determinante</translation>
  </message>
  <message>
    <source>Rivets of {sizes} are taken: the largest stock size that fits each hole.</source>
    <translation>Adotam-se rebites de {sizes}: o maior tamanho comercial que cabe em cada furo.</translation>
  </message>
  <message>
    <source>Rivets of {size} are too large to set cold with usual machines.</source>
    <translation>Rebites de {size} são grandes demais para cravação a frio com as máquinas usuais.</translation>
  </message>
  <message>
    <source>Rivets of {size} are too large to set cold: steel ones are set hot.</source>
    <translation>Rebites de {size} são grandes demais para cravação a frio: os de aço são cravados a quente.</translation>
  </message>
  <message>
    <source>Rivets of {size} can be set cold by machine, or hot if they are of steel.</source>
    <translation>Rebites de {size} podem ser cravados a frio, à máquina, ou a quente, se forem de aço.</translation>
  </message>
  <message>
    <source>Rivets of {size} can be set cold, by hand.</source>
    <translation>Rebites de {size} podem ser cravados a frio, manualmente.</translation>
  </message>
  <message>
    <source>Rivets: {count}, in rows of {layout}.</source>
    <translation>Rebites: {count}, fileiras {layout}.</translation>
  </message>
  <message>
    <source>Rivets: {count}.</source>
    <translation>Rebites: {count}.</translation>
  </message>
  <message>
    <source>Rivets: {rivets}. Rules: {rules}, with {sharing} load sharing.</source>
    <translation>Rebites: {rivets}. Regras: {rules}. Distribuição da carga: {sharing}.</translation>
  </message>
  <message>
    <source>Role</source>
    <translation>Função</translation>
  </message>
  <message>
    <source>Round head</source>
    <translation>Cabeça redonda</translation>
  </message>
  <message>
    <source>Row spacing</source>
    <translation>Distância entre fileiras</translation>
  </message>
  <message>
    <source>Rows</source>
    <translation>Fileiras</translation>
  </message>
  <message>
    <source>Rule broken</source>
    <translation>Regra violada</translation>
  </message>
  <message>
    <source>Rules</source>
    <translation>Regras</translation>
  </message>
  <message>
    <source>Rules broken: {count}</source>
    <translation>Regras violadas: {count}</translation>
  </message>
  <message>
    <source>Rules broken: {count}, see Findings.</source>
    <translation>Regras violadas: {count}; veja Ocorrências.</translation>
  </message>
  <message>
    <source>Run</source>
    <translation>Executar</translation>
  </message>
  <message>
    <source>Running load</source>
    <translation>Carga distribuída</translation>
  </message>
  <message>
    <source>Running load: {working}</source>
    <translation>Carga distribuída: {working}</translation>
  </message>
  <message>
    <source>SI (mm, N, MPa)</source>
    <translation>SI (mm, N, MPa)</translation>
  </message>
  <message>
    <source>SI or US</source>
    <translation>SI ou US</translation>
  </message>
  <message>
    <source>Save the plot or the table</source>
    <translation>Salvar o gráfico ou a tabela</translation>
  </message>
  <message>
    <source>Save…</source>
    <translation>Salvar…</translation>
  </message>
  <message>
    <source>Scale 1:1, in {unit}. Thickness {thickness}.</source>
    <translation>Escala 1:1, em {unit}. Espessura {thickness}.</translation>
  </message>
  <message>
    <source>Scale {ratio}. Drawn on {date}.</source>
    <translation>Escala {ratio}. Desenhado em {date}.</translation>
  </message>
  <message>
    <source>Schijve's factor for a lap of such sheets is {factor:.2f}: at the outer row, bending adds that many times the gross stress at the faces.</source>
    <translation>O fator de Schijve para uma junta sobreposta dessas chapas é {factor:.2f}: na fileira externa, a flexão acrescenta, nas faces, esse múltiplo da tensão bruta.</translation>
  </message>
  <message>
    <source>Schijve's factor is for a lap in tension. Give a positive stress, modulus, thickness and free length.</source>
    <translation>O fator de Schijve vale para junta sobreposta tracionada. Informe tensão, módulo, espessura e comprimento livre positivos.</translation>
  </message>
  <message>
    <source>Seam</source>
    <translation>Costura</translation>
  </message>
  <message>
    <source>Search beyond the selection</source>
    <translation>Procurar além da seleção</translation>
  </message>
  <message>
    <source>Second moment of area of the whole beam. Left empty: from the plates.</source>
    <translation>Momento de inércia da viga inteira. Em branco: calculado das chapas.</translation>
  </message>
  <message>
    <source>Section of the beam</source>
    <translation>Seção da viga</translation>
  </message>
  <message>
    <source>Sections of "{plate}"</source>
    <translation>Seções de "{plate}"</translation>
  </message>
  <message>
    <source>Seen from the side of the factory heads.</source>
    <translation>Vista pelo lado das cabeças de fábrica.</translation>
  </message>
  <message>
    <source>Select in the model</source>
    <translation>Selecione no modelo</translation>
  </message>
  <message>
    <source>Select the plates of one joint.</source>
    <translation>Selecione as chapas de uma só ligação.</translation>
  </message>
  <message>
    <source>Select those of one joint.</source>
    <translation>Selecione as de uma só ligação.</translation>
  </message>
  <message>
    <source>Semi-tubular, flat head</source>
    <translation>Semitubular, cabeça chata</translation>
  </message>
  <message>
    <source>Set by ={expression}. A value entered here replaces it.</source>
    <translation>Definido por ={expression}. Um valor digitado aqui substitui a expressão.</translation>
  </message>
  <message>
    <source>Severity</source>
    <translation>Gravidade</translation>
  </message>
  <message>
    <source>Shank bent across a gap</source>
    <translation>Haste fletida no vão da folga</translation>
  </message>
  <message>
    <source>Shank in tension</source>
    <translation>Haste tracionada</translation>
  </message>
  <message>
    <source>Sharing</source>
    <translation>Distribuição</translation>
  </message>
  <message>
    <source>Shear</source>
    <translation>Cisalhamento</translation>
  </message>
  <message>
    <source>Shear flow is checked at the rivets. The beam's own bending, web shear and buckling are not part of the joint: check them separately.</source>
    <translation>O fluxo de cisalhamento é verificado nos rebites. A flexão da viga, o cisalhamento da alma e a flambagem não fazem parte da ligação: verifique-os à parte.</translation>
  </message>
  <message>
    <source>Shear flow {flow}</source>
    <translation>Fluxo de cisalhamento {flow}</translation>
  </message>
  <message>
    <source>Shear force</source>
    <translation>Força cortante</translation>
  </message>
  <message>
    <source>Shear force on the beam</source>
    <translation>Força cortante na viga</translation>
  </message>
  <message>
    <source>Shear in a built-up beam</source>
    <translation>Cortante em viga composta</translation>
  </message>
  <message>
    <source>Shear on</source>
    <translation>Corte em</translation>
  </message>
  <message>
    <source>Shear planes</source>
    <translation>Planos de corte</translation>
  </message>
  <message>
    <source>Shear strength</source>
    <translation>Resistência ao corte</translation>
  </message>
  <message>
    <source>Shear strength of the rivets</source>
    <translation>Resistência dos rebites ao cisalhamento</translation>
  </message>
  <message>
    <source>Shear stress in a pin</source>
    <translation>Tensão de cisalhamento em um pino</translation>
  </message>
  <message>
    <source>Shear with tension</source>
    <translation>Cisalhamento com tração</translation>
  </message>
  <message>
    <source>Shear-out on the 40° planes</source>
    <translation>Rasgamento nos planos a 40°</translation>
  </message>
  <message>
    <source>Shell</source>
    <translation>Casca</translation>
  </message>
  <message>
    <source>Shell diameter</source>
    <translation>Diâm. da casca</translation>
  </message>
  <message>
    <source>Show every joint of the document with its verdict, the worst first</source>
    <translation>Mostra todas as ligações do documento com o seu parecer, a pior primeiro</translation>
  </message>
  <message>
    <source>Show the rarer options of this kind of load</source>
    <translation>Mostrar as opções menos comuns deste tipo de carga</translation>
  </message>
  <message>
    <source>Show the stress in the plates, and its peak at each hole</source>
    <translation>Mostra as tensões nas chapas e o pico em cada furo</translation>
  </message>
  <message>
    <source>Size of the force. Zero: report the capacity alone</source>
    <translation>Intensidade da força. Zero: apresentar apenas a capacidade</translation>
  </message>
  <message>
    <source>Size the bolts or the weld that would do instead, or the force of a press</source>
    <translation>Dimensiona os parafusos ou a solda equivalentes, ou a força de uma prensa</translation>
  </message>
  <message>
    <source>Skipped: {count}</source>
    <translation>Ignorados: {count}</translation>
  </message>
  <message>
    <source>So that a deleted sketch is missed</source>
    <translation>Para que se note a exclusão de um esboço</translation>
  </message>
  <message>
    <source>Solids read in the selection: {count}.</source>
    <translation>Sólidos lidos na seleção: {count}.</translation>
  </message>
  <message>
    <source>Solids read: {count}.</source>
    <translation>Sólidos lidos: {count}.</translation>
  </message>
  <message>
    <source>Solve the joint as it now is</source>
    <translation>Calcular a ligação como está agora</translation>
  </message>
  <message>
    <source>Solve the stress field of each variant, which takes longer</source>
    <translation>Calcular o campo de tensões de cada variante, o que demora mais</translation>
  </message>
  <message>
    <source>Solving the plates…</source>
    <translation>Calculando as chapas…</translation>
  </message>
  <message>
    <source>Some holes of "{piece}" lie outside the wall that Rivet found round the others. Check the holes of each wall as a joint of their own.</source>
    <translation>Alguns furos de "{piece}" ficam fora da parede que o Rivet encontrou em torno dos demais. Verifique os furos de cada parede como uma ligação à parte.</translation>
  </message>
  <message>
    <source>Sound</source>
    <translation>Íntegro</translation>
  </message>
  <message>
    <source>Source</source>
    <translation>Fonte</translation>
  </message>
  <message>
    <source>Source: {source}</source>
    <translation>Fonte: {source}</translation>
  </message>
  <message>
    <source>Spacings, covers and conventions of the Indian Boiler Regulations</source>
    <translation>Espaçamentos, cobrejuntas e convenções do regulamento indiano de caldeiras (IBR)</translation>
  </message>
  <message>
    <source>Split the joint.</source>
    <translation>Divida a ligação.</translation>
  </message>
  <message>
    <source>Split the table.</source>
    <translation>Divida a tabela.</translation>
  </message>
  <message>
    <source>Spreadsheet in the document</source>
    <translation>Planilha no documento</translation>
  </message>
  <message>
    <source>State</source>
    <translation>Estado</translation>
  </message>
  <message>
    <source>State the guesses</source>
    <translation>Fixar as suposições</translation>
  </message>
  <message>
    <source>Steam</source>
    <translation>Vapor</translation>
  </message>
  <message>
    <source>Steps in the thickness of {names} are smeared over an element, and the bending that they cause is left out.</source>
    <translation>Os degraus de espessura de {names} são diluídos em um elemento, e a flexão que causam não é considerada.</translation>
  </message>
  <message>
    <source>Stop</source>
    <translation>Parar</translation>
  </message>
  <message>
    <source>Stopped before the end. Nothing has changed.</source>
    <translation>Interrompido antes do fim. Nada foi alterado.</translation>
  </message>
  <message>
    <source>Strength</source>
    <translation>Resistência</translation>
  </message>
  <message>
    <source>Strength and tightness</source>
    <translation>Resistência e estanqueidade</translation>
  </message>
  <message>
    <source>Strength of the rivets</source>
    <translation>Resistência dos rebites</translation>
  </message>
  <message>
    <source>Strength of {user}</source>
    <translation>Resistência de {user}</translation>
  </message>
  <message>
    <source>Stress field</source>
    <translation>Campo de tensões</translation>
  </message>
  <message>
    <source>Stress map</source>
    <translation>Mapa de tensões</translation>
  </message>
  <message>
    <source>Study</source>
    <translation>Estudo</translation>
  </message>
  <message>
    <source>Subject</source>
    <translation>Item</translation>
  </message>
  <message>
    <source>Such as 900 kN, 12,5 kN or 5 kip. Left empty, the capacity is reported.</source>
    <translation>Por exemplo, 900 kN, 12,5 kN ou 5 kip. Em branco, apresenta-se a capacidade.</translation>
  </message>
  <message>
    <source>Support</source>
    <translation>Apoio</translation>
  </message>
  <message>
    <source>Support of "{plate}"</source>
    <translation>Apoio de "{plate}"</translation>
  </message>
  <message>
    <source>T-stub, modes 1 and 2 of EN 1993-1-8, Table 6.2</source>
    <translation>Perfil T equivalente, modos 1 e 2 da EN 1993-1-8, Tabela 6.2</translation>
  </message>
  <message>
    <source>Table</source>
    <translation>Tabela</translation>
  </message>
  <message>
    <source>Tables</source>
    <translation>Tabelas</translation>
  </message>
  <message>
    <source>Take this plate out of the joint</source>
    <translation>Retirar esta chapa da ligação</translation>
  </message>
  <message>
    <source>Taken along {direction}, through {point}.</source>
    <translation>Direção {direction}, passando por {point}.</translation>
  </message>
  <message>
    <source>Taken as fasteners and left out: {names}.</source>
    <translation>Peças consideradas fixadores e desprezadas: {names}.</translation>
  </message>
  <message>
    <source>Tear-out</source>
    <translation>Rasgamento</translation>
  </message>
  <message>
    <source>TechDraw did not project "{feature}". Switch on "Update with 3D" in its preferences.</source>
    <translation>O TechDraw não projetou "{feature}". Ative "Atualizar com 3D" nas preferências dele.</translation>
  </message>
  <message>
    <source>TechDraw lost a point of "{feature}". Export a DXF template instead.</source>
    <translation>O TechDraw perdeu um ponto de "{feature}". Exporte um gabarito em DXF.</translation>
  </message>
  <message>
    <source>TechDraw page</source>
    <translation>Folha do TechDraw</translation>
  </message>
  <message>
    <source>Tension</source>
    <translation>Tração</translation>
  </message>
  <message>
    <source>Tested ultimate load of one flush rivet in this sheet. Zero: not checked</source>
    <translation>Carga última de ensaio de um rebite escareado nesta chapa. Zero: não verificada</translation>
  </message>
  <message>
    <source>That feature has been deleted. Make it again, or undo.</source>
    <translation>Esse objeto foi excluído. Crie-o novamente ou desfaça a exclusão.</translation>
  </message>
  <message>
    <source>That is within three diameters of a rivet, whose stress depends on the real grip.</source>
    <translation>Isso fica a menos de três diâmetros de um rebite, cuja tensão depende da fixação real.</translation>
  </message>
  <message>
    <source>That plate</source>
    <translation>Essa chapa</translation>
  </message>
  <message>
    <source>The beam is taken as a cantilever as long as its parts, with the shear force at its tip. A further bending moment adds to these stresses. A cap bends freely under an off-centre line of rivets, which overstates its stress.</source>
    <translation>A viga é tratada como um balanço com o comprimento das suas peças e a força cortante na ponta. Um momento fletor adicional soma-se a estas tensões. Uma mesa flete livremente sob uma linha excêntrica de rebites, o que superestima a sua tensão.</translation>
  </message>
  <message>
    <source>The bolt circle must be larger than the diameter under pressure.</source>
    <translation>O círculo de parafusos deve ser maior que o diâmetro sob pressão.</translation>
  </message>
  <message>
    <source>The check that decides the margin</source>
    <translation>A verificação que determina a margem</translation>
  </message>
  <message>
    <source>The check took more than {seconds:g} s. Give a longer --timeout.</source>
    <translation>A verificação levou mais de {seconds:g} s. Informe um --timeout maior.</translation>
  </message>
  <message>
    <source>The connection is a mechanism: the loads would move {names}. Add a rivet or a support, or put the force's line through the rivets there are.</source>
    <translation>A ligação é um mecanismo: as cargas moveriam {names}. Acrescente um rebite ou um apoio, ou faça a linha de ação da força passar pelos rebites existentes.</translation>
  </message>
  <message>
    <source>The cover "{plate}" is {thickness} thick, and the boiler code asks for {least}.</source>
    <translation>O cobrejunta "{plate}" tem {thickness} de espessura, e o código de caldeiras exige {least}.</translation>
  </message>
  <message>
    <source>The design has lost the sketch of its points or its keep-out. Undo that, or edit the design to go on without it.</source>
    <translation>O projeto perdeu o esboço dos seus pontos ou da zona proibida. Desfaça a exclusão ou edite o projeto para seguir sem ele.</translation>
  </message>
  <message>
    <source>The design is frozen: its holes are checked, not moved.</source>
    <translation>O projeto está congelado: os furos são verificados, mas não movidos.</translation>
  </message>
  <message>
    <source>The diameter</source>
    <translation>O diâmetro</translation>
  </message>
  <message>
    <source>The diameter that shears and bears</source>
    <translation>Diâmetro usado no cisalhamento e no esmagamento</translation>
  </message>
  <message>
    <source>The diameter to drill</source>
    <translation>O diâmetro a furar</translation>
  </message>
  <message>
    <source>The direction</source>
    <translation>A direção</translation>
  </message>
  <message>
    <source>The direction must not be zero. Give a vector such as (1, 0, 0).</source>
    <translation>A direção não pode ser nula. Informe um vetor, como (1, 0, 0).</translation>
  </message>
  <message>
    <source>The edge distance</source>
    <translation>A distância à borda</translation>
  </message>
  <message>
    <source>The edges lie on several objects, or on none. Choose edges of one, or draw a sketch.</source>
    <translation>As arestas pertencem a vários objetos, ou a nenhum. Escolha arestas de um só ou desenhe um esboço.</translation>
  </message>
  <message>
    <source>The edges of the path, by their geometry</source>
    <translation>As arestas do trajeto, pela sua geometria</translation>
  </message>
  <message>
    <source>The elastic constants of {names} are not given, so those of steel are assumed. They barely change the field, but Schijve's factor depends on the modulus.</source>
    <translation>As constantes elásticas de {names} não foram informadas; admitem-se as do aço. Elas quase não alteram o campo, mas o fator de Schijve depende do módulo.</translation>
  </message>
  <message>
    <source>The faces, edges or vertices that are held. Empty: the loads must balance</source>
    <translation>As faces, as arestas ou os vértices que são fixos. Em branco: as cargas devem se equilibrar</translation>
  </message>
  <message>
    <source>The factor by which the load may grow, minus one. -1 while there is none</source>
    <translation>O fator pelo qual a carga pode crescer, menos um. -1 enquanto não houver margem</translation>
  </message>
  <message>
    <source>The feature's CustomData is damaged. Clear it, and choose its materials and rivets again.</source>
    <translation>A propriedade CustomData do objeto está danificada. Apague-a e escolha novamente os materiais e os rebites.</translation>
  </message>
  <message>
    <source>The feature's LoadCases are damaged. Set its load cases again.</source>
    <translation>A propriedade LoadCases do objeto está danificada. Defina os casos de carga novamente.</translation>
  </message>
  <message>
    <source>The feature's {name} are damaged. Give them again.</source>
    <translation>Os dados de {name} deste objeto estão danificados. Informe-os de novo.</translation>
  </message>
  <message>
    <source>The fineness must be a number from {low} to {high}, not {given!r}.</source>
    <translation>O refinamento deve ser um número de {low} a {high}, e não {given!r}.</translation>
  </message>
  <message>
    <source>The force</source>
    <translation>A força</translation>
  </message>
  <message>
    <source>The force acts across "{plate}". Its bending is checked at the rivets; what grows beyond them depends on how it is supported.</source>
    <translation>A força atua transversalmente a "{plate}". A flexão é verificada junto aos rebites; o acréscimo além deles depende de como ela é apoiada.</translation>
  </message>
  <message>
    <source>The force at zero margin</source>
    <translation>A força com margem zero</translation>
  </message>
  <message>
    <source>The formula for a rivet's spring in flexible sharing</source>
    <translation>Fórmula da flexibilidade do rebite na distribuição flexível</translation>
  </message>
  <message>
    <source>The given allowable of the flush joint</source>
    <translation>Carga admissível informada para a ligação com rebites escareados</translation>
  </message>
  <message>
    <source>The handbook has no bearing strength under e/D = 1.5. What is shown for "{plate}" is an extrapolation.</source>
    <translation>O manual não dá resistência ao esmagamento abaixo de e/D = 1.5. O valor mostrado para "{plate}" é uma extrapolação.</translation>
  </message>
  <message>
    <source>The hole</source>
    <translation>O furo</translation>
  </message>
  <message>
    <source>The hole at {place} in "{plate}" breaks through an edge, or the line along which it is unrolled, so the plate cannot be meshed. Move the hole inwards.</source>
    <translation>O furo em {place} de "{plate}" rompe uma borda ou a linha de planificação, e não é possível gerar a malha. Mova o furo para dentro.</translation>
  </message>
  <message>
    <source>The hole at {place} in "{plate}" breaks through an edge, so the plate cannot be meshed. Move the hole inwards.</source>
    <translation>O furo em {place} de "{plate}" rompe uma borda, e não é possível gerar a malha. Mova o furo para dentro.</translation>
  </message>
  <message>
    <source>The hole of {rivets}, marked as {state}, is no longer there. Check the marks.</source>
    <translation>Não existe mais o furo de: {rivets}, com a marca "{state}". Confira as marcas.</translation>
  </message>
  <message>
    <source>The holes at {first} and {second} in "{plate}" run into each other, so the plate cannot be meshed. Move them apart.</source>
    <translation>Os furos em {first} e {second} de "{plate}" se interceptam, e não é possível gerar a malha. Afaste-os.</translation>
  </message>
  <message>
    <source>The holes of {names} weaken these plates.</source>
    <translation>Os furos de {names} enfraquecem estas chapas.</translation>
  </message>
  <message>
    <source>The holes saved in the file are out of date. Open it, recompute and save.</source>
    <translation>Os furos salvos no arquivo estão desatualizados. Abra-o, recalcule e salve.</translation>
  </message>
  <message>
    <source>The id of each hole</source>
    <translation>O número de cada furo</translation>
  </message>
  <message>
    <source>The instantaneous centre cannot be found. Use sharing="rigid".</source>
    <translation>Não foi possível encontrar o centro instantâneo. Use sharing="rigid".</translation>
  </message>
  <message>
    <source>The instantaneous-centre method uses AISC's load-slip curve, which comes from tests on 3/4 in bolts, not on rivets.</source>
    <translation>O método do centro instantâneo usa a curva carga-deslizamento do AISC, obtida em ensaios de parafusos de 3/4 pol., e não de rebites.</translation>
  </message>
  <message>
    <source>The joint has changed. Compute the map again.</source>
    <translation>A ligação mudou. Calcule o mapa novamente.</translation>
  </message>
  <message>
    <source>The joint has changed. Run again.</source>
    <translation>A ligação mudou. Execute novamente.</translation>
  </message>
  <message>
    <source>The joint is a mechanism: no sound rivets lead from {loaded} to {held}. Add the plate that connects them, or change the roles.</source>
    <translation>A ligação é um mecanismo: nenhum rebite íntegro leva de {loaded} a {held}. Acrescente a chapa que as une ou mude as funções.</translation>
  </message>
  <message>
    <source>The joint is a mechanism: the load would turn {loaded} about a single rivet. Add a rivet, or put the force's line through the one there is.</source>
    <translation>A ligação é um mecanismo: a carga faria {loaded} girar em torno de um único rebite. Acrescente um rebite ou faça a linha de ação da força passar pelo existente.</translation>
  </message>
  <message>
    <source>The joint is limited to holes that are not there: {lost}. Choose its holes again.</source>
    <translation>A ligação está restrita a furos que não existem: {lost}. Escolha os furos novamente.</translation>
  </message>
  <message>
    <source>The joint is limited to {count} of the {total} shared holes. The others count as empty.</source>
    <translation>A ligação está restrita a {count} dos {total} furos em comum. Os demais contam como vazios.</translation>
  </message>
  <message>
    <source>The keep-out "{name}" must hold only closed outlines, seen along the rivets. Close them.</source>
    <translation>A zona proibida "{name}" deve conter apenas contornos fechados, vistos na direção dos rebites. Feche-os.</translation>
  </message>
  <message>
    <source>The largest hoop stress at a hole is {stress}, with an estimated mesh error of {percent:.1f} %. The field is elastic, and takes no part in the verdict.</source>
    <translation>A maior tensão circunferencial em um furo é {stress}, com erro de malha estimado em {percent:.1f} %. O campo é elástico e não entra no parecer.</translation>
  </message>
  <message>
    <source>The largest pitch and the cover thicknesses follow boiler rules seen only second-hand.</source>
    <translation>O passo máximo e as espessuras dos cobrejuntas seguem regras de caldeiras vistas apenas em fonte indireta.</translation>
  </message>
  <message>
    <source>The largest tight pitch follows a boiler rule whose factors were seen only second-hand.</source>
    <translation>O maior passo estanque segue uma regra de caldeiras cujos coeficientes só foram vistos em fonte indireta.</translation>
  </message>
  <message>
    <source>The largest von Mises stress in "{plate}" is not at a round hole: {stress} at {place}.</source>
    <translation>A maior tensão de von Mises em "{plate}" não ocorre em um furo redondo: {stress} em {place}.</translation>
  </message>
  <message>
    <source>The least margin to design for</source>
    <translation>Margem mínima do dimensionamento</translation>
  </message>
  <message>
    <source>The least margin to design for: 0.2 or 20 %</source>
    <translation>Margem mínima do dimensionamento: 0.2 ou 20 %</translation>
  </message>
  <message>
    <source>The list of load cases</source>
    <translation>A lista de casos de carga</translation>
  </message>
  <message>
    <source>The load "{name}"</source>
    <translation>A carga "{name}"</translation>
  </message>
  <message>
    <source>The load "{name}" is not on one flat face, so a size gives it no direction. Give a vector, such as (0, -16000, 0).</source>
    <translation>A carga "{name}" não está em uma única face plana, e um valor não lhe dá direção. Informe um vetor, como (0, -16000, 0).</translation>
  </message>
  <message>
    <source>The load acts on the loaded plates, and the held ones are fixed. Covers and packings float. A value in brackets is Rivet's choice.</source>
    <translation>A carga atua nas chapas carregadas, e as fixas não se movem. Cobrejuntas e enchimentos são flutuantes. Um valor entre parênteses é escolha do Rivet.</translation>
  </message>
  <message>
    <source>The load bends "{plate}" out of its plane. That is checked up to the edge of the overlap; what grows beyond it depends on how the plate is supported: check that separately.</source>
    <translation>A carga flete "{plate}" para fora do seu plano. Isso é verificado até o limite da sobreposição; o acréscimo além dele depende de como a chapa é apoiada: verifique-o à parte.</translation>
  </message>
  <message>
    <source>The load case that decides the margin</source>
    <translation>O caso de carga que determina a margem</translation>
  </message>
  <message>
    <source>The load case {entry!r} can be read in more than one way. Name its parts, as in {{"name": "Wind", "fx": 5000, "fy": 0, "moment": 0}}.</source>
    <translation>O caso de carga {entry!r} pode ser lido de mais de uma forma. Dê nome às suas partes, como em {{"name": "Vento", "fx": 5000, "fy": 0, "moment": 0}}.</translation>
  </message>
  <message>
    <source>The load case {row!r} does not match the header {header!r}. Give one value under each heading.</source>
    <translation>O caso de carga {row!r} não corresponde ao cabeçalho {header!r}. Informe um valor sob cada título.</translation>
  </message>
  <message>
    <source>The load cases give values for loads, and the joint has none. Give it its loads.</source>
    <translation>Os casos de carga dão valores a cargas, e a ligação não tem nenhuma. Informe as suas cargas (loads).</translation>
  </message>
  <message>
    <source>The load cases replace the joint's own {names}. Add that as a case if it can occur.</source>
    <translation>Os casos de carga substituem {names} da própria ligação. Acrescente essa carga como um caso, se ela puder ocorrer.</translation>
  </message>
  <message>
    <source>The load has no clear direction, so the capacity is that of the weakest one, {direction}. Give the force as a vector.</source>
    <translation>A carga não tem direção definida; a capacidade é a da direção mais fraca, {direction}. Informe a força como vetor.</translation>
  </message>
  <message>
    <source>The load is more than the joint carries.</source>
    <translation>A carga excede a capacidade da ligação.</translation>
  </message>
  <message>
    <source>The load is static. Friction between the plates and residual stress are ignored. Points and directions are in the model's coordinates, in {unit}.</source>
    <translation>A carga é estática. Desprezam-se o atrito entre as chapas e as tensões residuais. Pontos e direções estão nas coordenadas do modelo, em {unit}.</translation>
  </message>
  <message>
    <source>The load is taken to enter "{plate}" through its outstanding leg, whose own strength as a member is not part of the joint.</source>
    <translation>Admite-se que a carga entra em "{plate}" pela aba livre, cuja resistência como barra não faz parte da ligação.</translation>
  </message>
  <message>
    <source>The load is that of the governing case, "{case}".</source>
    <translation>A carga é a do caso determinante, "{case}".</translation>
  </message>
  <message>
    <source>The load is under a hundredth of the capacity, and may have been misread. Check its unit and its figure: a point marks decimals, so "12.000 N" is 12 N.</source>
    <translation>A carga é menor que um centésimo da capacidade e pode ter sido mal interpretada. Confira a unidade e o valor: o ponto separa decimais, logo "12.000 N" são 12 N.</translation>
  </message>
  <message>
    <source>The load per length</source>
    <translation>A carga por comprimento</translation>
  </message>
  <message>
    <source>The loads are all zero. Give one a force or a moment.</source>
    <translation>Todas as cargas são nulas. Informe uma força ou um momento para uma delas.</translation>
  </message>
  <message>
    <source>The loads do not balance. Left over: {force}, and {moment} about the rivets' middle at {point}. Correct them, or add a support.</source>
    <translation>As cargas não se equilibram. Sobram {force}, e {moment} em torno do centro dos rebites, em {point}. Corrija-as ou acrescente um apoio.</translation>
  </message>
  <message>
    <source>The loss of thickness of {names} is taken as even.</source>
    <translation>A perda de espessura de {names} é considerada uniforme.</translation>
  </message>
  <message>
    <source>The maker's least ultimate load of one rivet in single shear. Zero: from the catalogue</source>
    <translation>Carga última mínima de um rebite em corte simples, segundo o fabricante. Zero: conforme o catálogo</translation>
  </message>
  <message>
    <source>The maker's least ultimate load of one rivet in tension. Zero: from the catalogue</source>
    <translation>Carga última mínima de um rebite à tração, segundo o fabricante. Zero: conforme o catálogo</translation>
  </message>
  <message>
    <source>The margin is {margin}, under the {required} asked for.</source>
    <translation>A margem é {margin}, abaixo da exigida, {required}.</translation>
  </message>
  <message>
    <source>The material of {names} is assumed to be {material}. Choose the real one.</source>
    <translation>Admite-se que o material de {names} é {material}. Escolha o material real.</translation>
  </message>
  <message>
    <source>The mesh of {names} would pass the limit of {most:,} nodes for a joint. Model a shorter stretch of the joint, remove fine detail, or lower the fineness.</source>
    <translation>A malha de {names} excederia o limite de {most:,} nós por ligação. Modele um trecho mais curto da ligação, remova detalhes pequenos ou reduza o refinamento.</translation>
  </message>
  <message>
    <source>The model has changed since this was checked. Recompute it.</source>
    <translation>O modelo mudou desde esta verificação. Recalcule-o.</translation>
  </message>
  <message>
    <source>The moment</source>
    <translation>O momento</translation>
  </message>
  <message>
    <source>The most stressed holes</source>
    <translation>Os furos mais solicitados</translation>
  </message>
  <message>
    <source>The nearest that divides into the rows is shown.</source>
    <translation>Mostra-se a quantidade mais próxima que se divide pelas fileiras.</translation>
  </message>
  <message>
    <source>The offset</source>
    <translation>O afastamento</translation>
  </message>
  <message>
    <source>The outline of "{name}" cannot be read. Try Part &gt; Check geometry.</source>
    <translation>Não é possível ler o contorno de "{name}". Tente Part &gt; Verificar geometria.</translation>
  </message>
  <message>
    <source>The outline of "{name}" does not close round its holes. Repair the solid: Part &gt; Check geometry shows where.</source>
    <translation>O contorno de "{name}" não se fecha em torno dos furos. Corrija o sólido: Part &gt; Verificar geometria mostra onde.</translation>
  </message>
  <message>
    <source>The path's edges must join into one wire. For several runs, draw a sketch.</source>
    <translation>As arestas do trajeto devem formar um único arame. Para vários trechos, desenhe um esboço.</translation>
  </message>
  <message>
    <source>The pattern or seam that drills it</source>
    <translation>O padrão ou a costura que a fura</translation>
  </message>
  <message>
    <source>The pattern that drills "{label}" has been deleted. Undo that, or delete this too.</source>
    <translation>O padrão que fura "{label}" foi excluído. Desfaça a exclusão ou exclua também este objeto.</translation>
  </message>
  <message>
    <source>The pitch</source>
    <translation>O passo</translation>
  </message>
  <message>
    <source>The pitch is evened out from {given} to {pitch} to divide the run.</source>
    <translation>O passo foi ajustado de {given} para {pitch}, para dividir o trecho por igual.</translation>
  </message>
  <message>
    <source>The place through which the force passes</source>
    <translation>O local pelo qual passa a força</translation>
  </message>
  <message>
    <source>The plate "{source}" no longer exists. Choose another plate.</source>
    <translation>A chapa "{source}" não existe mais. Escolha outra chapa.</translation>
  </message>
  <message>
    <source>The plates are elastic membranes. Yielding, interference and clamping by the rivets, friction, and the tilt of a shank in its hole are left out.</source>
    <translation>As chapas são membranas elásticas. Não se consideram o escoamento, a interferência e o aperto dos rebites, o atrito nem a inclinação da haste no furo.</translation>
  </message>
  <message>
    <source>The plates are in different documents, {names}. Bring them into one with Links, and select those.</source>
    <translation>As chapas estão em documentos diferentes, {names}. Reúna-as em um só com Links e selecione-os.</translation>
  </message>
  <message>
    <source>The plates' own materials when last read</source>
    <translation>Os materiais das próprias chapas na última leitura</translation>
  </message>
  <message>
    <source>The point of a place</source>
    <translation>O ponto de um local</translation>
  </message>
  <message>
    <source>The point of the force</source>
    <translation>O ponto de aplicação da força</translation>
  </message>
  <message>
    <source>The pressure</source>
    <translation>A pressão</translation>
  </message>
  <message>
    <source>The pressure in a shell at zero margin</source>
    <translation>A pressão na casca com margem zero</translation>
  </message>
  <message>
    <source>The ratings and bores of these rivets are unconfirmed ({source}). Give the maker's figure as {option}.</source>
    <translation>As cargas nominais e os diâmetros internos destes rebites não estão confirmados ({source}). Informe o valor do fabricante em {option}.</translation>
  </message>
  <message>
    <source>The release of Rivet that gave the result</source>
    <translation>A versão do Rivet que deu o resultado</translation>
  </message>
  <message>
    <source>The ring of {names} is unrolled and joined to itself, and its girth changes evenly.</source>
    <translation>O anel de {names} é planificado e unido a si mesmo, e o seu perímetro varia uniformemente.</translation>
  </message>
  <message>
    <source>The rivet at {place} lies outside the plates' overlap. Move the point or the plates, or unfreeze the design.</source>
    <translation>O rebite em {place} fica fora da sobreposição das chapas. Mova o ponto ou as chapas, ou descongele o projeto.</translation>
  </message>
  <message>
    <source>The rivet type "{name}" needs a head from {heads}, and a body from {bodies}.</source>
    <translation>O tipo de rebite "{name}" precisa de uma cabeça dentre {heads} e de um corpo dentre {bodies}.</translation>
  </message>
  <message>
    <source>The rivets are assumed to be {suited}, to suit the plates. Choose the real material.</source>
    <translation>Admite-se que os rebites são de {suited}, compatível com as chapas. Escolha o material real.</translation>
  </message>
  <message>
    <source>The rivets are spread unevenly: one stretch without any is {ratio:.1f} times their mean spacing. They are taken to share the running load equally, which holds only for stiff plates.</source>
    <translation>Os rebites estão distribuídos de modo irregular: um trecho sem rebites mede {ratio:.1f} vezes o espaçamento médio. Admite-se que dividem igualmente a carga distribuída, o que só vale para chapas rígidas.</translation>
  </message>
  <message>
    <source>The rivets in each row</source>
    <translation>Os rebites de cada fileira</translation>
  </message>
  <message>
    <source>The rivets lie {distance} from the nearest edge.</source>
    <translation>Os rebites ficam a {distance} da borda mais próxima.</translation>
  </message>
  <message>
    <source>The rivets' length</source>
    <translation>O comprimento dos rebites</translation>
  </message>
  <message>
    <source>The row spacing</source>
    <translation>A distância entre fileiras</translation>
  </message>
  <message>
    <source>The rule set</source>
    <translation>Conjunto de regras</translation>
  </message>
  <message>
    <source>The seam has lost its path, or was given none. Choose an edge, a wire or a sketch.</source>
    <translation>A costura perdeu o seu trajeto ou não recebeu nenhum. Escolha uma aresta, um arame ou um esboço.</translation>
  </message>
  <message>
    <source>The seam has lost its path: "{source}" no longer has the edge that it followed. Choose the path again.</source>
    <translation>A costura perdeu o seu trajeto: "{source}" não tem mais a aresta que ela seguia. Escolha o trajeto novamente.</translation>
  </message>
  <message>
    <source>The seam's path runs along the rivets, not across the plates. Choose an edge that lies in the plates' face.</source>
    <translation>O trajeto da costura segue o eixo dos rebites, e não a face das chapas. Escolha uma aresta contida na face das chapas.</translation>
  </message>
  <message>
    <source>The seam's path, or the sketch of a pattern's points</source>
    <translation>O trajeto da costura, ou o esboço dos pontos de um padrão</translation>
  </message>
  <message>
    <source>The section of "{plate}" counts its other legs, A2, at 3·A1/(3·A1 + A2) of their area, or less in a short joint, because only the leg A1 is held.</source>
    <translation>A seção de "{plate}" conta as suas outras abas, A2, com 3·A1/(3·A1 + A2) da sua área, ou menos em uma ligação curta, porque só a aba A1 é ligada.</translation>
  </message>
  <message>
    <source>The shell "{name}" cannot be unrolled. Try Part &gt; Check geometry.</source>
    <translation>Não é possível planificar a casca "{name}". Tente Part &gt; Verificar geometria.</translation>
  </message>
  <message>
    <source>The shell is unrolled and seen from outside.</source>
    <translation>A casca está planificada e vista por fora.</translation>
  </message>
  <message>
    <source>The shell's diameter</source>
    <translation>O diâmetro da casca</translation>
  </message>
  <message>
    <source>The side view exaggerates thin plates.</source>
    <translation>A vista lateral exagera as chapas finas.</translation>
  </message>
  <message>
    <source>The spreadsheet of load cases has been deleted. Undo that, or set or clear the load cases.</source>
    <translation>A planilha de casos de carga foi excluída. Desfaça a exclusão, ou defina ou apague os casos de carga.</translation>
  </message>
  <message>
    <source>The strengths of {material} are unconfirmed ({source}). Confirm them, or give your own Material.</source>
    <translation>As resistências de {material} não estão confirmadas ({source}). Confirme-as ou informe o seu próprio Material.</translation>
  </message>
  <message>
    <source>The stress field and flexible sharing need scipy, which this FreeCAD's Python lacks. Install it (on Debian and Ubuntu: python3-scipy) and restart FreeCAD.</source>
    <translation>O campo de tensões e a distribuição flexível precisam do scipy, que falta no Python deste FreeCAD. Instale-o (no Debian e no Ubuntu: python3-scipy) e reinicie o FreeCAD.</translation>
  </message>
  <message>
    <source>The stress field is left out, because the joint has changed since it was computed.</source>
    <translation>O campo de tensões foi omitido, pois a ligação mudou desde que ele foi calculado.</translation>
  </message>
  <message>
    <source>The stress field needs a load in the plane of the joint. Give it a force or a moment.</source>
    <translation>O campo de tensões precisa de uma carga no plano da ligação. Informe uma força ou um momento.</translation>
  </message>
  <message>
    <source>The stress field shows one plane, and this connection has {count}. Make a joint of the plates in one.</source>
    <translation>O campo de tensões mostra um plano, e esta ligação tem {count}. Crie uma ligação com as chapas de um deles.</translation>
  </message>
  <message>
    <source>The table holds for this session, but could not be kept: {error}</source>
    <translation>A tabela vale nesta sessão, mas não pôde ser guardada: {error}</translation>
  </message>
  <message>
    <source>The thickness must be positive, not {given}.</source>
    <translation>A espessura deve ser positiva, e não {given}.</translation>
  </message>
  <message>
    <source>The thin-sheet factor on rivet shear comes from a fit to the handbook's table that is unconfirmed here. Give rated_shear to use your own figure.</source>
    <translation>O fator de chapa fina no cisalhamento do rebite vem de um ajuste à tabela do manual, não confirmado aqui. Informe rated_shear para usar o seu próprio valor.</translation>
  </message>
  <message>
    <source>The undrilled plate</source>
    <translation>A chapa sem furos</translation>
  </message>
  <message>
    <source>The wall of "{piece}" round the hole at {place} {fault}. Rivet reads flat walls and cylindrical shells: model this seam as one of those.</source>
    <translation>A parede de "{piece}" em torno do furo em {place} {fault}. O Rivet lê paredes planas e cascas cilíndricas: modele esta costura como uma delas.</translation>
  </message>
  <message>
    <source>The wall of "{plate}" round its holes {fault}.</source>
    <translation>A parede de "{plate}" em torno dos seus furos {fault}.</translation>
  </message>
  <message>
    <source>The weld is longer than the edges of the overlap. Enlarge the overlap.</source>
    <translation>A solda é mais longa que as bordas da sobreposição. Aumente a sobreposição.</translation>
  </message>
  <message>
    <source>The worst comes first. Margin = resistance / demand − 1: the share by which the load may grow. Capacity is the applied force at which that margin is zero. Formulas are in {length}, {force} and {stress}.</source>
    <translation>A mais desfavorável vem primeiro. Margem = resistência / solicitação − 1: a fração em que a carga pode crescer. Capacidade é a força aplicada com a qual essa margem é zero. As fórmulas estão em {length}, {force} e {stress}, com ponto como separador decimal.</translation>
  </message>
  <message>
    <source>The worst {listed} of {count} cases. Each check is shown under the case that is worst for it, and each rivet with its largest forces.</source>
    <translation>Os {listed} casos mais desfavoráveis, de {count}. Cada verificação aparece sob o seu pior caso, e cada rebite com as suas maiores forças.</translation>
  </message>
  <message>
    <source>The {diameter} size of "{name}" is impossible: every value must be positive, head and hole larger than the shank, and the bore smaller.</source>
    <translation>O tamanho {diameter} de "{name}" é impossível: todos os valores devem ser positivos, a cabeça e o furo maiores que a haste, e o diâmetro interno menor.</translation>
  </message>
  <message>
    <source>The {name} allowable</source>
    <translation>A tensão admissível "{name}"</translation>
  </message>
  <message>
    <source>The {rules} rules do not use {names}. Clear what is not meant, or choose other rules.</source>
    <translation>As regras "{rules}" não usam {names}. Apague o que não for intencional ou escolha outras regras.</translation>
  </message>
  <message>
    <source>There is no file "{path}". Check the path.</source>
    <translation>O arquivo "{path}" não existe. Confira o caminho.</translation>
  </message>
  <message>
    <source>There is no joint yet. Make one with "Check joint", or open an example.</source>
    <translation>Ainda não há ligação. Crie uma com "Verificar ligação" ou abra um exemplo.</translation>
  </message>
  <message>
    <source>There is no such file. Check its path.</source>
    <translation>O arquivo não existe. Confira o caminho.</translation>
  </message>
  <message>
    <source>There is no {rivets} to mark as {state}. The ids run from 1 to {last}.</source>
    <translation>Não há {rivets} para marcar como "{state}". Os números vão de 1 a {last}.</translation>
  </message>
  <message>
    <source>These are first sizes. Bearing, spacing and the plates are not checked for them.</source>
    <translation>Este é um pré-dimensionamento. O esmagamento, os espaçamentos e as chapas não são verificados para ele.</translation>
  </message>
  <message>
    <source>These holes weaken "{pattern}" on the same plates: it now carries {new}, not {old}.</source>
    <translation>Estes furos enfraquecem "{pattern}", nas mesmas chapas: a capacidade agora é {new}, e não {old}.</translation>
  </message>
  <message>
    <source>Thickest plate that a force shears</source>
    <translation>Maior espessura que uma força corta</translation>
  </message>
  <message>
    <source>Thickness</source>
    <translation>Espessura</translation>
  </message>
  <message>
    <source>Thickness lost to corrosion or wear</source>
    <translation>Espessura perdida por corrosão ou desgaste</translation>
  </message>
  <message>
    <source>Thickness that each plate has lost, in mm</source>
    <translation>Espessura que cada chapa perdeu, em mm</translation>
  </message>
  <message>
    <source>This case cannot govern, and its margin is at least this.</source>
    <translation>Este caso não pode ser determinante, e a sua margem é no mínimo esta.</translation>
  </message>
  <message>
    <source>Through</source>
    <translation>Ponto</translation>
  </message>
  <message>
    <source>Tick every joint</source>
    <translation>Marcar todas as ligações</translation>
  </message>
  <message>
    <source>Tick none</source>
    <translation>Desmarcar todas</translation>
  </message>
  <message>
    <source>Tightness</source>
    <translation>Estanqueidade</translation>
  </message>
  <message>
    <source>Tightness adds a largest pitch</source>
    <translation>A estanqueidade impõe um passo máximo</translation>
  </message>
  <message>
    <source>To console</source>
    <translation>No console</translation>
  </message>
  <message>
    <source>To replace</source>
    <translation>A substituir</translation>
  </message>
  <message>
    <source>Top cover</source>
    <translation>Cobrejunta superior</translation>
  </message>
  <message>
    <source>Top front cap</source>
    <translation>Mesa superior dianteira</translation>
  </message>
  <message>
    <source>Top rear cap</source>
    <translation>Mesa superior traseira</translation>
  </message>
  <message>
    <source>Torque factor</source>
    <translation>Coeficiente de torque</translation>
  </message>
  <message>
    <source>Truss node</source>
    <translation>Nó de treliça</translation>
  </message>
  <message>
    <source>Turn the guessed ends, which are drawn dashed, into loads and supports</source>
    <translation>Transformar as extremidades supostas, desenhadas em tracejado, em cargas e apoios</translation>
  </message>
  <message>
    <source>Type</source>
    <translation>Tipo</translation>
  </message>
  <message>
    <source>Typed here</source>
    <translation>Digitados aqui</translation>
  </message>
  <message>
    <source>US (in, lbf, ksi)</source>
    <translation>US (in, lbf, ksi)</translation>
  </message>
  <message>
    <source>Ultimate</source>
    <translation>Ruptura</translation>
  </message>
  <message>
    <source>Ultimate strength of the rivets</source>
    <translation>Resistência à ruptura dos rebites</translation>
  </message>
  <message>
    <source>Ultimate strength, with the fitting factor of 14 CFR 25.625</source>
    <translation>Resistência última, com o fator de ligação da 14 CFR 25.625</translation>
  </message>
  <message>
    <source>Unconfirmed: {source}</source>
    <translation>Não confirmado: {source}</translation>
  </message>
  <message>
    <source>Units</source>
    <translation>Unidades</translation>
  </message>
  <message>
    <source>Universal head</source>
    <translation>Cabeça universal</translation>
  </message>
  <message>
    <source>Unknown {kind}: "{name}". Choose from {offered}.</source>
    <translation>Não se reconhece "{name}" como {kind}. Escolha dentre {offered}.</translation>
  </message>
  <message>
    <source>Unknown {kind}: "{name}". Did you mean {offered}?</source>
    <translation>Não se reconhece "{name}" como {kind}. Você quis dizer {offered}?</translation>
  </message>
  <message>
    <source>Unroll shells at</source>
    <translation>Planificar cascas na</translation>
  </message>
  <message>
    <source>Unrolled at a radius of {radius}</source>
    <translation>Planificada no raio de {radius}</translation>
  </message>
  <message>
    <source>Unrolled at mid-thickness, for the flat blank.</source>
    <translation>Planificado na meia espessura, para a chapa antes da calandragem.</translation>
  </message>
  <message>
    <source>Unrolled at the inner face, to be laid inside the shell.</source>
    <translation>Planificado na face interna, para ser assentado dentro da casca.</translation>
  </message>
  <message>
    <source>Unrolled at the outer face, to be wrapped round the shell.</source>
    <translation>Planificado na face externa, para ser enrolado em volta da casca.</translation>
  </message>
  <message>
    <source>Unticked, as they need your input: {count}</source>
    <translation>Desmarcadas, pois precisam de dados seus: {count}</translation>
  </message>
  <message>
    <source>Upper skin</source>
    <translation>Revestimento superior</translation>
  </message>
  <message>
    <source>Use Check… on those, or OK again for the rest.</source>
    <translation>Use Verificar… nelas, ou OK novamente para as demais.</translation>
  </message>
  <message>
    <source>Use one of: {columns}.</source>
    <translation>Use um destes: {columns}.</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>Valor</translation>
  </message>
  <message>
    <source>Values</source>
    <translation>Valores</translation>
  </message>
  <message>
    <source>Vary</source>
    <translation>Variar</translation>
  </message>
  <message>
    <source>Verdict</source>
    <translation>Parecer</translation>
  </message>
  <message>
    <source>Verdict: fail</source>
    <translation>Parecer: não atende</translation>
  </message>
  <message>
    <source>Verdict: incomplete</source>
    <translation>Parecer: incompleto</translation>
  </message>
  <message>
    <source>Verdict: pass</source>
    <translation>Parecer: atende</translation>
  </message>
  <message>
    <source>Verdict: {verdict}</source>
    <translation>Parecer: {verdict}</translation>
  </message>
  <message>
    <source>Verdict: {verdict}. Read the report before drilling.</source>
    <translation>Parecer: {verdict}. Leia a memória de cálculo antes de furar.</translation>
  </message>
  <message>
    <source>Von Mises stress</source>
    <translation>Tensão de von Mises</translation>
  </message>
  <message>
    <source>Von Mises stress in "{plate}". The ring marks its peak, {stress} at {place}.</source>
    <translation>Tensão de von Mises em "{plate}". O anel marca o pico, de {stress} em {place}.</translation>
  </message>
  <message>
    <source>Warnings: {count}.</source>
    <translation>Avisos: {count}.</translation>
  </message>
  <message>
    <source>Water</source>
    <translation>Água</translation>
  </message>
  <message>
    <source>Weakest: {check}.</source>
    <translation>Mais fraco: {check}.</translation>
  </message>
  <message>
    <source>Web</source>
    <translation>Alma</translation>
  </message>
  <message>
    <source>Weld leg</source>
    <translation>Perna da solda</translation>
  </message>
  <message>
    <source>What is drawn on the model</source>
    <translation>O que é desenhado sobre o modelo</translation>
  </message>
  <message>
    <source>Where each hole lies in the frame of one plate</source>
    <translation>Onde cada furo fica no referencial de uma chapa</translation>
  </message>
  <message>
    <source>Where no stress is given, that of the weakest plate in shear is taken: {shear}.</source>
    <translation>Onde não se informa a tensão, adota-se a da chapa mais fraca ao cisalhamento: {shear}.</translation>
  </message>
  <message>
    <source>Where those solids lie in their objects</source>
    <translation>Onde esses sólidos ficam nos seus objetos</translation>
  </message>
  <message>
    <source>Whether Offset is given, not chosen</source>
    <translation>Se Offset é informado, e não automático</translation>
  </message>
  <message>
    <source>Whether the force passes through LoadPoint, not the rivets' centroid</source>
    <translation>Se a força passa por LoadPoint, e não pelo centroide dos rebites</translation>
  </message>
  <message>
    <source>Which of its plates</source>
    <translation>Qual das suas chapas</translation>
  </message>
  <message>
    <source>Which solid of each object is the plate</source>
    <translation>Qual sólido de cada objeto é a chapa</translation>
  </message>
  <message>
    <source>Which solid of that object</source>
    <translation>Qual sólido desse objeto</translation>
  </message>
  <message>
    <source>Whitmore section</source>
    <translation>Seção de Whitmore</translation>
  </message>
  <message>
    <source>Whitmore's section as a strut, after AASHTO MBE 6A.6.12.6; {source}</source>
    <translation>Seção de Whitmore como barra comprimida, conforme AASHTO MBE 6A.6.12.6; {source}</translation>
  </message>
  <message>
    <source>Whitmore's spread of 30°; {source}</source>
    <translation>Espraiamento de Whitmore, de 30°; {source}</translation>
  </message>
  <message>
    <source>Whole document</source>
    <translation>Todo o documento</translation>
  </message>
  <message>
    <source>Why the verdict is not a pass</source>
    <translation>Por que o parecer não é "atende"</translation>
  </message>
  <message>
    <source>Wide flat countersunk head</source>
    <translation>Cabeça escareada plana larga</translation>
  </message>
  <message>
    <source>Wide raised countersunk head</source>
    <translation>Cabeça escareada abaulada larga</translation>
  </message>
  <message>
    <source>Wide round head</source>
    <translation>Cabeça redonda larga</translation>
  </message>
  <message>
    <source>Wing spar</source>
    <translation>Longarina de asa</translation>
  </message>
  <message>
    <source>With Pick down under Design, click the edge, wire or sketch to follow.</source>
    <translation>Com Indicar ativo em Projeto, clique na aresta, no arame ou no esboço a seguir.</translation>
  </message>
  <message>
    <source>Working…</source>
    <translation>Calculando…</translation>
  </message>
  <message>
    <source>Worst case: "{name}".</source>
    <translation>Pior caso: "{name}".</translation>
  </message>
  <message>
    <source>Write every result in a file for other programs</source>
    <translation>Grava todos os resultados em um arquivo para outros programas</translation>
  </message>
  <message>
    <source>Write the calculation of a joint or the document, as PDF or HTML</source>
    <translation>Grava a memória de cálculo de uma ligação ou do documento, em PDF ou HTML</translation>
  </message>
  <message>
    <source>Write the plates and their holes at 1:1, as a DXF file</source>
    <translation>Grava as chapas e os seus furos em escala 1:1, em um arquivo DXF</translation>
  </message>
  <message>
    <source>Write the verdict, the load and broken rules on the model</source>
    <translation>Escrever sobre o modelo o parecer, a carga e as regras violadas</translation>
  </message>
  <message>
    <source>Writing the file…</source>
    <translation>Gravando o arquivo…</translation>
  </message>
  <message>
    <source>Written: "{path}"</source>
    <translation>Gravado: "{path}"</translation>
  </message>
  <message>
    <source>Wrote {path}</source>
    <translation>Gravado: {path}</translation>
  </message>
  <message>
    <source>Yield</source>
    <translation>Escoamento</translation>
  </message>
  <message>
    <source>Your catalogue</source>
    <translation>Seu catálogo</translation>
  </message>
  <message>
    <source>Your catalogue has a table "{name}". Replace it?</source>
    <translation>O seu catálogo já tem uma tabela "{name}". Substituí-la?</translation>
  </message>
  <message>
    <source>Your own materials and rivets, from CSV, .xlsx or .ods files.</source>
    <translation>Seus próprios materiais e rebites, de arquivos CSV, .xlsx ou .ods.</translation>
  </message>
  <message>
    <source>Zero: AllowableShear, else from the materials</source>
    <translation>Zero: AllowableShear ou, na falta dele, conforme os materiais</translation>
  </message>
  <message>
    <source>Zero: chosen</source>
    <translation>Zero: automático</translation>
  </message>
  <message>
    <source>Zero: chosen, or in a pattern the pitch where that is given</source>
    <translation>Zero: automático ou, em um padrão, igual ao passo, se informado</translation>
  </message>
  <message>
    <source>Zero: from the materials</source>
    <translation>Zero: conforme os materiais</translation>
  </message>
  <message>
    <source>Zero: the drill for the rivet</source>
    <translation>Zero: a broca própria do rebite</translation>
  </message>
  <message>
    <source>Zero: the stock length for each rivet's grip</source>
    <translation>Zero: o comprimento comercial para a pega de cada rebite</translation>
  </message>
  <message>
    <source>a FreeCAD document (.FCStd)</source>
    <translation>um documento do FreeCAD (.FCStd)</translation>
  </message>
  <message>
    <source>a countersink {measured} deep leaves a knife edge; {limit} is the usual most.</source>
    <translation>um escareado com {measured} de profundidade deixa a borda em gume de faca; o máximo usual é {limit}.</translation>
  </message>
  <message>
    <source>a countersink {measured} deep leaves little bore; {limit} is the usual most.</source>
    <translation>um escareado com {measured} de profundidade deixa pouca parte cilíndrica; o máximo usual é {limit}.</translation>
  </message>
  <message>
    <source>a density</source>
    <translation>uma massa específica</translation>
  </message>
  <message>
    <source>a diameter of {measured} is less than the thickest sheet, {limit}, which is the usual least.</source>
    <translation>um diâmetro de {measured} é menor que a chapa mais espessa, {limit}, que é o mínimo usual.</translation>
  </message>
  <message>
    <source>a first moment of area</source>
    <translation>um momento estático</translation>
  </message>
  <message>
    <source>a flush head has no calculated strength in tension. Give a tested one as rated_tension.</source>
    <translation>uma cabeça escareada não tem resistência à tração calculada. Informe um valor de ensaio em rated_tension.</translation>
  </message>
  <message>
    <source>a force</source>
    <translation>uma força</translation>
  </message>
  <message>
    <source>a force per length</source>
    <translation>uma força por comprimento</translation>
  </message>
  <message>
    <source>a gap of {measured} lies between this plate and the next, so the rivets bend.</source>
    <translation>há uma folga de {measured} entre esta chapa e a seguinte, e os rebites sofrem flexão.</translation>
  </message>
  <message>
    <source>a grip of {measured} exceeds five diameters, {limit}. The shank may not fill its hole.</source>
    <translation>uma pega de {measured} excede cinco diâmetros, {limit}. A haste pode não preencher o furo.</translation>
  </message>
  <message>
    <source>a grip of {measured} is over the {limit} that EN 1993-1-8 allows. Use larger rivets.</source>
    <translation>uma pega de {measured} excede os {limit} que a EN 1993-1-8 permite. Use rebites maiores.</translation>
  </message>
  <message>
    <source>a grip of {measured} is over {limit}, so these must be set by press, not by hammer.</source>
    <translation>uma pega de {measured} excede {limit}; a cravação deve ser feita com prensa, e não com martelo.</translation>
  </message>
  <message>
    <source>a grip of {measured} lies outside the rivet's range, which ends at {limit}.</source>
    <translation>uma pega de {measured} fica fora da faixa do rebite, cujo limite é {limit}.</translation>
  </message>
  <message>
    <source>a head would hit a wall or bend: {measured} from the centre is free, {limit} needed.</source>
    <translation>uma cabeça colidiria com uma parede ou dobra: há {measured} livres a partir do centro, e são necessários {limit}.</translation>
  </message>
  <message>
    <source>a head would hit its neighbour: {measured} from the centre is free, {limit} needed.</source>
    <translation>uma cabeça colidiria com a vizinha: há {measured} livres a partir do centro, e são necessários {limit}.</translation>
  </message>
  <message>
    <source>a hole of {measured} is loose on its rivet; {limit} is the usual most.</source>
    <translation>um furo de {measured} é folgado para o rebite; o máximo usual é {limit}.</translation>
  </message>
  <message>
    <source>a hole of {measured} is too large for its rivet to fill; {limit} is the usual most. Give the rivet's real diameter, or correct the hole.</source>
    <translation>um furo de {measured} é grande demais para o rebite preencher; o máximo usual é {limit}. Informe o diâmetro real do rebite ou corrija o furo.</translation>
  </message>
  <message>
    <source>a length</source>
    <translation>um comprimento</translation>
  </message>
  <message>
    <source>a length of {measured} is beyond stock, which ends at {limit}.</source>
    <translation>um comprimento de {measured} excede os comerciais, que vão até {limit}.</translation>
  </message>
  <message>
    <source>a moment</source>
    <translation>um momento</translation>
  </message>
  <message>
    <source>a pitch of {measured} is more than the usual most, {limit}.</source>
    <translation>um passo de {measured} excede o máximo usual, {limit}.</translation>
  </message>
  <message>
    <source>a pitch of {measured} is over 9·ε·t, {limit}, so the plate may buckle between rivets. Check it as a strut of 0.6 times the pitch.</source>
    <translation>um passo de {measured} excede 9·ε·t, {limit}, e a chapa pode flambar entre os rebites. Verifique-a como barra comprimida com 0.6 do passo.</translation>
  </message>
  <message>
    <source>a pitch of {measured} is over the {limit} that EN 1993-1-8 allows in exposed or compressed plates.</source>
    <translation>um passo de {measured} excede os {limit} que a EN 1993-1-8 permite em chapas expostas ou comprimidas.</translation>
  </message>
  <message>
    <source>a pitch of {measured} is too open for a boiler seam; the most is {limit}.</source>
    <translation>um passo de {measured} é grande demais para uma costura de caldeira; o máximo é {limit}.</translation>
  </message>
  <message>
    <source>a pitch of {measured} is too open to be made tight; the most is {limit}.</source>
    <translation>um passo de {measured} é grande demais para garantir a estanqueidade; o máximo é {limit}.</translation>
  </message>
  <message>
    <source>a pitch or edge distance of {given} is under the {least} that rivets of {size} need. Open it, or leave it free.</source>
    <translation>um passo ou uma distância à borda de {given} fica abaixo dos {least} que rebites de {size} exigem. Aumente o valor ou deixe-o livre.</translation>
  </message>
  <message>
    <source>a plain number</source>
    <translation>um número sem unidade</translation>
  </message>
  <message>
    <source>a rivet {measured} long is too short to form its head, which takes {limit}.</source>
    <translation>um rebite de {measured} é curto demais para formar a cabeça, o que exige {limit}.</translation>
  </message>
  <message>
    <source>a rule is broken. {errors}</source>
    <translation>uma regra é violada. {errors}</translation>
  </message>
  <message>
    <source>a second moment of area</source>
    <translation>um momento de inércia</translation>
  </message>
  <message>
    <source>a special size</source>
    <translation>um tamanho especial</translation>
  </message>
  <message>
    <source>a stress</source>
    <translation>uma tensão</translation>
  </message>
  <message>
    <source>aircraft</source>
    <translation>aeronáuticas</translation>
  </message>
  <message>
    <source>allowable</source>
    <translation>tensão admissível</translation>
  </message>
  <message>
    <source>allowables must be a dict, such as {{"tension": 160, "shear": 110, "bearing": 350}}, not {given!r}.</source>
    <translation>allowables deve ser um dicionário, como {{"tension": 160, "shear": 110, "bearing": 350}}, e não {given!r}.</translation>
  </message>
  <message>
    <source>also compute the stress fields</source>
    <translation>calcula também os campos de tensões</translation>
  </message>
  <message>
    <source>an edge lies {measured} from the rivets, and exposed steel is allowed {limit}.</source>
    <translation>uma borda fica a {measured} dos rebites, e para aço exposto o máximo é {limit}.</translation>
  </message>
  <message>
    <source>and {count} more</source>
    <translation>e mais {count}</translation>
  </message>
  <message>
    <source>at a pitch of {pitch} with rivets of {size}, {why} Add a row, thicken the plates, or lower the load.</source>
    <translation>com passo de {pitch} e rebites de {size}, {why} Acrescente uma fileira, aumente a espessura das chapas ou reduza a carga.</translation>
  </message>
  <message>
    <source>at the joint's capacity</source>
    <translation>na capacidade da ligação</translation>
  </message>
  <message>
    <source>auto</source>
    <translation>auto</translation>
  </message>
  <message>
    <source>auto, chain, zigzag, diamond, lozenge, unequal, or rows such as 2-4-4</source>
    <translation>auto, chain (em cadeia), zigzag (alternada), diamond (diamante), lozenge (losango), unequal (desigual) ou fileiras como 2-4-4</translation>
  </message>
  <message>
    <source>bearing stress F/(d t)</source>
    <translation>tensão de esmagamento F/(d t)</translation>
  </message>
  <message>
    <source>below {margin}: fails</source>
    <translation>abaixo de {margin}: não atende</translation>
  </message>
  <message>
    <source>bends or meets another wall there, or is not square to the hole</source>
    <translation>dobra ou encontra outra parede nesse ponto, ou não é perpendicular ao furo</translation>
  </message>
  <message>
    <source>both</source>
    <translation>ambas</translation>
  </message>
  <message>
    <source>capacity {capacity}</source>
    <translation>capacidade {capacity}</translation>
  </message>
  <message>
    <source>chain</source>
    <translation>em cadeia</translation>
  </message>
  <message>
    <source>choice of holes</source>
    <translation>escolha de furos</translation>
  </message>
  <message>
    <source>classic</source>
    <translation>clássicas</translation>
  </message>
  <message>
    <source>d/H is {ratio:.3g}, and the fit holds from {low:g} to {high:g}</source>
    <translation>d/H vale {ratio:.3g}, e o ajuste é válido de {low:g} a {high:g}</translation>
  </message>
  <message>
    <source>designed by Rivet</source>
    <translation>definidos pelo Rivet</translation>
  </message>
  <message>
    <source>diamond</source>
    <translation>diamante</translation>
  </message>
  <message>
    <source>does not pass</source>
    <translation>não atende</translation>
  </message>
  <message>
    <source>efficiency {percent:.1f} %</source>
    <translation>eficiência {percent:.1f} %</translation>
  </message>
  <message>
    <source>error</source>
    <translation>erro</translation>
  </message>
  <message>
    <source>eurocode3</source>
    <translation>Eurocódigo 3</translation>
  </message>
  <message>
    <source>every size tried breaks a rule. {broken}</source>
    <translation>todos os tamanhos tentados violam alguma regra. {broken}</translation>
  </message>
  <message>
    <source>example</source>
    <translation>exemplo</translation>
  </message>
  <message>
    <source>exposed</source>
    <translation>exposto</translation>
  </message>
  <message>
    <source>face to unroll</source>
    <translation>face a planificar</translation>
  </message>
  <message>
    <source>fail</source>
    <translation>não atende</translation>
  </message>
  <message>
    <source>field of a load</source>
    <translation>campo de uma carga</translation>
  </message>
  <message>
    <source>field of a load case</source>
    <translation>campo de um caso de carga</translation>
  </message>
  <message>
    <source>file extension</source>
    <translation>extensão de arquivo</translation>
  </message>
  <message>
    <source>flexibility</source>
    <translation>flexibilidade</translation>
  </message>
  <message>
    <source>flexible</source>
    <translation>flexível</translation>
  </message>
  <message>
    <source>floating</source>
    <translation>flutuante</translation>
  </message>
  <message>
    <source>for each file (default: 600)</source>
    <translation>para cada arquivo (padrão: 600)</translation>
  </message>
  <message>
    <source>fur of the driven rivets. Zero: from their material</source>
    <translation>fur dos rebites cravados. Zero: conforme o material</translation>
  </message>
  <message>
    <source>gap</source>
    <translation>folga</translation>
  </message>
  <message>
    <source>given by the user</source>
    <translation>informado pelo usuário</translation>
  </message>
  <message>
    <source>gross stress (F + bypass)/(H t)</source>
    <translation>tensão bruta (F + passante)/(H t)</translation>
  </message>
  <message>
    <source>hammer</source>
    <translation>martelo</translation>
  </message>
  <message>
    <source>held</source>
    <translation>fixa</translation>
  </message>
  <message>
    <source>hole</source>
    <translation>furo</translation>
  </message>
  <message>
    <source>holes are {measured} out of line; the rivet passes only up to {limit}. Line them up, or ream them.</source>
    <translation>os furos estão desalinhados em {measured}; o rebite só passa até {limit}. Alinhe-os ou passe o alargador.</translation>
  </message>
  <message>
    <source>holes are {measured} out of line; the rivet still passes, up to {limit}.</source>
    <translation>os furos estão desalinhados em {measured}; o rebite ainda passa, até {limit}.</translation>
  </message>
  <message>
    <source>holes of {hole} would run into each other. Give a pitch and a row spacing of at least {pitch}.</source>
    <translation>furos de {hole} se interceptariam. Informe um passo e uma distância entre fileiras de ao menos {pitch}.</translation>
  </message>
  <message>
    <source>huth</source>
    <translation>Huth</translation>
  </message>
  <message>
    <source>icr</source>
    <translation>centro instantâneo</translation>
  </message>
  <message>
    <source>in compression</source>
    <translation>de compressão</translation>
  </message>
  <message>
    <source>in line with the hole at {place}, "{other}" has a bore of {diameter}, too large for a rivet. Drill rivet holes.</source>
    <translation>no alinhamento do furo em {place}, "{other}" tem uma abertura de {diameter}, grande demais para um rebite. Faça furos para rebites.</translation>
  </message>
  <message>
    <source>in line with the hole at {place}, "{other}" has a slot, or a hole that breaks its edge. Give it a whole round hole.</source>
    <translation>no alinhamento do furo em {place}, "{other}" tem um oblongo ou um furo que rompe a borda. Faça nela um furo redondo inteiro.</translation>
  </message>
  <message>
    <source>in proportion to the {diameter} size</source>
    <translation>em proporção ao tamanho de {diameter}</translation>
  </message>
  <message>
    <source>incomplete</source>
    <translation>incompleto</translation>
  </message>
  <message>
    <source>instantaneous centre</source>
    <translation>centro instantâneo</translation>
  </message>
  <message>
    <source>is corrupt ({error})</source>
    <translation>tem a geometria corrompida ({error})</translation>
  </message>
  <message>
    <source>is doubly curved or conical</source>
    <translation>tem dupla curvatura ou é cônica</translation>
  </message>
  <message>
    <source>is not a valid solid</source>
    <translation>não é um sólido válido</translation>
  </message>
  <message>
    <source>is round on the outside but not a shell</source>
    <translation>é curva por fora, mas não é uma casca</translation>
  </message>
  <message>
    <source>it is read-only, or not a file</source>
    <translation>é somente leitura, ou não é um arquivo</translation>
  </message>
  <message>
    <source>it needs parts that are loaded at one end, which {names} is not. The figures are those of rigid sharing.</source>
    <translation>ela precisa de peças carregadas em uma extremidade, o que não é o caso de {names}. Os valores são os da distribuição rígida.</translation>
  </message>
  <message>
    <source>it passes through a cover or gusset, whose bending is not covered. Only the part in the plane is checked.</source>
    <translation>ela passa por um cobrejunta ou uma chapa de nó, cuja flexão não é tratada. Só é verificada a parcela no plano.</translation>
  </message>
  <message>
    <source>it runs on to both sides, so it may carry a force of its own past the rivets. Give the force at each of its ends, with loads and supports.</source>
    <translation>ela continua para os dois lados e pode levar uma força própria além dos rebites. Informe a força em cada extremidade, com cargas e apoios.</translation>
  </message>
  <message>
    <source>its strength comes from tests, and the figures shown may overstate it. Give the allowable of one rivet in this sheet as flush_allowable.</source>
    <translation>a sua resistência vem de ensaios, e os valores mostrados podem superestimá-la. Informe em flush_allowable a carga admissível de um rebite nesta chapa.</translation>
  </message>
  <message>
    <source>language</source>
    <translation>idioma</translation>
  </message>
  <message>
    <source>layout</source>
    <translation>disposição</translation>
  </message>
  <message>
    <source>layout must be a name such as "chain", or rows such as "2-4-4", not {given!r}.</source>
    <translation>layout deve ser um nome, como "chain", ou fileiras, como "2-4-4", e não {given!r}.</translation>
  </message>
  <message>
    <source>load case "{name}"</source>
    <translation>caso de carga "{name}"</translation>
  </message>
  <message>
    <source>load cases</source>
    <translation>casos de carga</translation>
  </message>
  <message>
    <source>loaded</source>
    <translation>carregada</translation>
  </message>
  <message>
    <source>loads</source>
    <translation>cargas</translation>
  </message>
  <message>
    <source>loads cannot act together with {names}. Put that in loads, or leave it out.</source>
    <translation>loads não pode atuar junto com {names}. Ponha isso em loads ou retire-o.</translation>
  </message>
  <message>
    <source>loose</source>
    <translation>frouxo</translation>
  </message>
  <message>
    <source>loose or missing</source>
    <translation>frouxo ou ausente</translation>
  </message>
  <message>
    <source>lozenge</source>
    <translation>losango</translation>
  </message>
  <message>
    <source>margin {margin}</source>
    <translation>margem {margin}</translation>
  </message>
  <message>
    <source>material</source>
    <translation>material</translation>
  </message>
  <message>
    <source>medium</source>
    <translation>fluido</translation>
  </message>
  <message>
    <source>missing</source>
    <translation>ausente</translation>
  </message>
  <message>
    <source>n/a</source>
    <translation>n/d</translation>
  </message>
  <message>
    <source>no grip range is known for this size and length. Confirm that it takes {measured}.</source>
    <translation>não se conhece a faixa de pega deste tamanho e comprimento. Confirme que ela admite {measured}.</translation>
  </message>
  <message>
    <source>no load</source>
    <translation>sem carga</translation>
  </message>
  <message>
    <source>no strength is known for the material. Choose a material, or give its strengths.</source>
    <translation>nenhuma resistência é conhecida para o material. Escolha um material ou informe as suas resistências.</translation>
  </message>
  <message>
    <source>no strength is known. Give rated_tension.</source>
    <translation>nenhuma resistência é conhecida. Informe rated_tension.</translation>
  </message>
  <message>
    <source>none</source>
    <translation>nenhum</translation>
  </message>
  <message>
    <source>none is given, so only the capacity is reported.</source>
    <translation>nenhuma foi informada; apresenta-se apenas a capacidade.</translation>
  </message>
  <message>
    <source>none of it passes through the rivets.</source>
    <translation>nenhuma parcela passa pelos rebites.</translation>
  </message>
  <message>
    <source>none yet</source>
    <translation>ainda nenhum</translation>
  </message>
  <message>
    <source>note</source>
    <translation>nota</translation>
  </message>
  <message>
    <source>of the reports, from {extensions} (default: html)</source>
    <translation>das memórias de cálculo, dentre {extensions} (padrão: html)</translation>
  </message>
  <message>
    <source>one of {languages}</source>
    <translation>um destes: {languages}</translation>
  </message>
  <message>
    <source>only the force along the shell's axis is checked, not shear, bending or torque.</source>
    <translation>só é verificada a força ao longo do eixo da casca, e não o cortante, a flexão ou a torção.</translation>
  </message>
  <message>
    <source>only_holes must be a list of points or selections, or "selected", not {given!r}.</source>
    <translation>only_holes deve ser uma lista de pontos ou de seleções, ou "selected", e não {given!r}.</translation>
  </message>
  <message>
    <source>open</source>
    <translation>vazio</translation>
  </message>
  <message>
    <source>open hole</source>
    <translation>furo vazio</translation>
  </message>
  <message>
    <source>option</source>
    <translation>opção</translation>
  </message>
  <message>
    <source>optional</source>
    <translation>opcional</translation>
  </message>
  <message>
    <source>parameter</source>
    <translation>parâmetro</translation>
  </message>
  <message>
    <source>pass</source>
    <translation>atende</translation>
  </message>
  <message>
    <source>pass, fail, incomplete, stale or error</source>
    <translation>pass (atende), fail (não atende), incomplete (incompleto), stale (desatualizado) ou error (erro)</translation>
  </message>
  <message>
    <source>passes</source>
    <translation>atende</translation>
  </message>
  <message>
    <source>plate</source>
    <translation>chapa</translation>
  </message>
  <message>
    <source>plates</source>
    <translation>chapas</translation>
  </message>
  <message>
    <source>points</source>
    <translation>pontos</translation>
  </message>
  <message>
    <source>press</source>
    <translation>prensa</translation>
  </message>
  <message>
    <source>pressure allowed {pressure}</source>
    <translation>pressão admissível {pressure}</translation>
  </message>
  <message>
    <source>print JSON instead of a table</source>
    <translation>imprime JSON em vez de uma tabela</translation>
  </message>
  <message>
    <source>proportions: head 1.6 d by 0.7 d</source>
    <translation>proporções: cabeça de 1.6 d por 0.7 d</translation>
  </message>
  <message>
    <source>proportions: head 1.75 d by 0.5 d</source>
    <translation>proporções: cabeça de 1.75 d por 0.5 d</translation>
  </message>
  <message>
    <source>proportions: head 2.0 d by 0.3 d</source>
    <translation>proporções: cabeça de 2.0 d por 0.3 d</translation>
  </message>
  <message>
    <source>proportions: head 2.0 d by 0.7 d</source>
    <translation>proporções: cabeça de 2.0 d por 0.7 d</translation>
  </message>
  <message>
    <source>proportions: head 2.2 d by 0.35 d</source>
    <translation>proporções: cabeça de 2.2 d por 0.35 d</translation>
  </message>
  <message>
    <source>purpose</source>
    <translation>finalidade</translation>
  </message>
  <message>
    <source>quantity</source>
    <translation>grandeza</translation>
  </message>
  <message>
    <source>recalled values for annealed plate</source>
    <translation>valores citados de memória, para chapa recozida</translation>
  </message>
  <message>
    <source>recalled values for hot-rolled bar</source>
    <translation>valores citados de memória, para barra laminada a quente</translation>
  </message>
  <message>
    <source>recheck every joint in some files</source>
    <translation>verifica novamente todas as ligações de alguns arquivos</translation>
  </message>
  <message>
    <source>rigid</source>
    <translation>rígida</translation>
  </message>
  <message>
    <source>rivet shear and bearing call for {count} rivets of {size}, which take an overlap {needed} long. It is {overlap}. Lengthen it, choose stronger rivets, or lower the load.</source>
    <translation>o cisalhamento dos rebites e o esmagamento pedem {count} rebites de {size}, que ocupam uma sobreposição de {needed} de comprimento. Ela tem {overlap}. Alongue-a, escolha rebites mais resistentes ou reduza a carga.</translation>
  </message>
  <message>
    <source>rivet state</source>
    <translation>estado do rebite</translation>
  </message>
  <message>
    <source>rivet type</source>
    <translation>tipo de rebite</translation>
  </message>
  <message>
    <source>rivet {id}</source>
    <translation>rebite {id}</translation>
  </message>
  <message>
    <source>rivet {id} in "{plate}"</source>
    <translation>rebite {id} de "{plate}"</translation>
  </message>
  <message>
    <source>rivets</source>
    <translation>rebites</translation>
  </message>
  <message>
    <source>rivets of {size} in {rows} row(s) need a free overlap {needed} wide along the path. Widen the overlap, give fewer rows, or choose a path that runs along it.</source>
    <translation>rebites de {size} em {rows} fileira(s) precisam de uma sobreposição livre de {needed} de largura ao longo do trajeto. Alargue a sobreposição, informe menos fileiras ou escolha um trajeto que a acompanhe.</translation>
  </message>
  <message>
    <source>rivets {ids}</source>
    <translation>rebites {ids}</translation>
  </message>
  <message>
    <source>rows</source>
    <translation>linhas</translation>
  </message>
  <message>
    <source>rows are {measured} apart, and the boiler code asks for {limit} at this pitch.</source>
    <translation>as fileiras distam {measured}, e o código de caldeiras exige {limit} para este passo.</translation>
  </message>
  <message>
    <source>rule set</source>
    <translation>conjunto de regras</translation>
  </message>
  <message>
    <source>selections</source>
    <translation>seleções</translation>
  </message>
  <message>
    <source>shank</source>
    <translation>haste</translation>
  </message>
  <message>
    <source>sharing method</source>
    <translation>método de distribuição</translation>
  </message>
  <message>
    <source>sheltered</source>
    <translation>abrigado</translation>
  </message>
  <message>
    <source>sound</source>
    <translation>íntegro</translation>
  </message>
  <message>
    <source>stale</source>
    <translation>desatualizado</translation>
  </message>
  <message>
    <source>strength</source>
    <translation>resistência</translation>
  </message>
  <message>
    <source>supports</source>
    <translation>apoios</translation>
  </message>
  <message>
    <source>swift</source>
    <translation>Swift</translation>
  </message>
  <message>
    <source>table</source>
    <translation>tabela</translation>
  </message>
  <message>
    <source>the best carries {share} of the load, limited by {mode}.</source>
    <translation>o melhor suporta {share} da carga, limitado por {mode}.</translation>
  </message>
  <message>
    <source>the boiler code</source>
    <translation>o código de caldeiras</translation>
  </message>
  <message>
    <source>the bypass load is compressive, and is left out</source>
    <translation>a carga passante é de compressão e não é considerada</translation>
  </message>
  <message>
    <source>the end is {distance} away, less than the strip's width</source>
    <translation>a extremidade fica a {distance}, menos que a largura da faixa</translation>
  </message>
  <message>
    <source>the gross section of "{plate}" carries only {share} of the load, even without holes. {cure}</source>
    <translation>a seção bruta de "{plate}" suporta apenas {share} da carga, mesmo sem furos. {cure}</translation>
  </message>
  <message>
    <source>the hole is off the middle of its strip</source>
    <translation>o furo está fora do centro da sua faixa</translation>
  </message>
  <message>
    <source>the loaded and held plates lie on both sides of each other, so it does not simply lift one off. Only the part in the plane is checked.</source>
    <translation>as chapas carregadas e as fixas se intercalam, e a carga não tende simplesmente a separar uma da outra. Só é verificada a parcela no plano.</translation>
  </message>
  <message>
    <source>the net section of "{plate}" carries only {share} of the load, even through one hole of {hole}. </source>
    <translation>a seção líquida de "{plate}" suporta apenas {share} da carga, mesmo com um só furo de {hole}. </translation>
  </message>
  <message>
    <source>the open hole at {place} in "{plate}"</source>
    <translation>furo vazio em {place} de "{plate}"</translation>
  </message>
  <message>
    <source>the overlap of {overlap} has no such layout for the {count} rivets of {size} that shear and bearing call for. Enlarge it, or lower the load.</source>
    <translation>a sobreposição de {overlap} não comporta essa disposição para os {count} rebites de {size} que o cisalhamento e o esmagamento pedem. Aumente-a ou reduza a carga.</translation>
  </message>
  <message>
    <source>the overlap of {overlap} is too small for rivets to hold the moment. Enlarge it, or bring the load nearer or lower it.</source>
    <translation>a sobreposição de {overlap} é pequena demais para que os rebites resistam ao momento. Aumente-a, ou aproxime ou reduza a carga.</translation>
  </message>
  <message>
    <source>the plate also bends in its plane</source>
    <translation>a chapa também flete no seu plano</translation>
  </message>
  <message>
    <source>the plate under the head is countersunk {measured} deep, and the head needs {limit}. Countersink it, flip the rivets, or choose a protruding head.</source>
    <translation>a chapa sob a cabeça tem escareado de {measured} de profundidade, e a cabeça exige {limit}. Faça o escareado, inverta os rebites ou escolha uma cabeça saliente.</translation>
  </message>
  <message>
    <source>the plate's FreeCAD material card</source>
    <translation>ficha de material da chapa no FreeCAD</translation>
  </message>
  <message>
    <source>the plates are curved. Only the part of the load that lies in them is checked.</source>
    <translation>as chapas são curvas. Só é verificada a parcela da carga contida nelas.</translation>
  </message>
  <message>
    <source>the rivet pushes across the plate</source>
    <translation>o rebite empurra a chapa transversalmente</translation>
  </message>
  <message>
    <source>the rivet pushes towards the support</source>
    <translation>o rebite empurra em direção ao apoio</translation>
  </message>
  <message>
    <source>the rivets</source>
    <translation>rebites</translation>
  </message>
  <message>
    <source>the sheet is thinner than 0.18 diameters, where the handbook's allowables stop. Use smaller rivets.</source>
    <translation>a chapa tem menos de 0.18 diâmetro de espessura, limite dos valores admissíveis do manual. Use rebites menores.</translation>
  </message>
  <message>
    <source>the solids do not say where it is loaded or held. Give its place in loads or supports.</source>
    <translation>os sólidos não dizem onde ela é carregada ou fixa. Informe o local nas cargas ou nos apoios.</translation>
  </message>
  <message>
    <source>their overlap is {overlap}, and one rivet of {diameter} needs {needs} for its end and edge distances.</source>
    <translation>a sobreposição é de {overlap}, e um rebite de {diameter} precisa de {needs} para as distâncias à extremidade e à borda.</translation>
  </message>
  <message>
    <source>they are not solid, and have neither a rating nor a bore. Give {option}.</source>
    <translation>eles não são maciços e não têm carga nominal nem diâmetro interno. Informe {option}.</translation>
  </message>
  <message>
    <source>this head suits sheets up to {limit}, and one here is {measured}. Choose a round head.</source>
    <translation>esta cabeça serve para chapas de até {limit}, e há uma de {measured}. Escolha uma cabeça redonda.</translation>
  </message>
  <message>
    <source>tightness</source>
    <translation>estanqueidade</translation>
  </message>
  <message>
    <source>too few rivets fit to hold the moment.</source>
    <translation>não cabem rebites suficientes para resistir ao momento.</translation>
  </message>
  <message>
    <source>unequal</source>
    <translation>desigual</translation>
  </message>
  <message>
    <source>unit system</source>
    <translation>sistema de unidades</translation>
  </message>
  <message>
    <source>warning</source>
    <translation>aviso</translation>
  </message>
  <message>
    <source>weathering</source>
    <translation>patinável</translation>
  </message>
  <message>
    <source>with {load} across the beam, on its flange</source>
    <translation>com {load} transversal à viga, sobre a mesa</translation>
  </message>
  <message>
    <source>write a report of each file there</source>
    <translation>grava ali a memória de cálculo de cada arquivo</translation>
  </message>
  <message>
    <source>x and y run right and up in the drawing, from the centroid of the loaded plates' rivets. Shear is the largest force on one plane.</source>
    <translation>x cresce para a direita e y para cima no desenho, a partir do centroide dos rebites das chapas carregadas. O cisalhamento é a maior força em um plano de corte.</translation>
  </message>
  <message>
    <source>yes</source>
    <translation>sim</translation>
  </message>
  <message>
    <source>zigzag</source>
    <translation>alternada</translation>
  </message>
  <message>
    <source>{blocked} of the seam's places have no rivet, because an edge, hole, wall or keep-out is too near.</source>
    <translation>Posições da costura sem rebite, pela proximidade de borda, furo, parede ou zona proibida: {blocked}.</translation>
  </message>
  <message>
    <source>{callout}, recessed {depth} deep</source>
    <translation>{callout}, rebaixo de {depth}</translation>
  </message>
  <message>
    <source>{case} (governs)</source>
    <translation>{case} (determinante)</translation>
  </message>
  <message>
    <source>{count:,.0f} {what} are more than the {most:,} that Rivet handles. {cure}</source>
    <translation>{count:,.0f} {what} excedem o limite do Rivet, que é de {most:,}. {cure}</translation>
  </message>
  <message>
    <source>{count} bolts M{size:g}, each carrying {force} on a core of at least {core}. Tighten to {torque}.</source>
    <translation>{count} parafusos M{size:g}, cada um com {force} em um núcleo de ao menos {core}. Aperte com {torque}.</translation>
  </message>
  <message>
    <source>{count} bolts with a core of {core} do not fit this circle. Enlarge it, change the pitch, or choose stronger bolts.</source>
    <translation>{count} parafusos com núcleo de {core} não cabem neste círculo. Aumente-o, mude o passo ou escolha parafusos mais resistentes.</translation>
  </message>
  <message>
    <source>{count} more</source>
    <translation>mais {count}</translation>
  </message>
  <message>
    <source>{count} × Ø{hole}, recessed {depth} deep</source>
    <translation>{count} × Ø{hole}, rebaixo de {depth}</translation>
  </message>
  <message>
    <source>{document!r} is not a document. Open one, or pass FreeCAD.ActiveDocument.</source>
    <translation>{document!r} não é um documento. Abra um ou passe FreeCAD.ActiveDocument.</translation>
  </message>
  <message>
    <source>{estimate} (out of range)</source>
    <translation>{estimate} (fora da faixa de validade)</translation>
  </message>
  <message>
    <source>{estimate} (out of range: {doubts})</source>
    <translation>{estimate} (fora da faixa de validade: {doubts})</translation>
  </message>
  <message>
    <source>{factor:.2f} times the load</source>
    <translation>{factor:.2f} vezes a carga</translation>
  </message>
  <message>
    <source>{first} and {last}</source>
    <translation>{first} e {last}</translation>
  </message>
  <message>
    <source>{force} along {direction}, through {point}</source>
    <translation>{force} na direção {direction}, passando por {point}</translation>
  </message>
  <message>
    <source>{force}, along the rivets</source>
    <translation>{force}, no eixo dos rebites</translation>
  </message>
  <message>
    <source>{force}, partly along the rivets</source>
    <translation>{force}, em parte no eixo dos rebites</translation>
  </message>
  <message>
    <source>{force}, through {point}</source>
    <translation>{force}, passando por {point}</translation>
  </message>
  <message>
    <source>{given!r} is no sketch, wire or edge. Give an object, (object, "Edge3"), or a list of points.</source>
    <translation>{given!r} não é esboço, arame nem aresta. Informe um objeto, (objeto, "Edge3") ou uma lista de pontos.</translation>
  </message>
  <message>
    <source>{given!r} is not a file's path. Give one as text.</source>
    <translation>{given!r} não é o caminho de um arquivo. Informe-o como texto.</translation>
  </message>
  <message>
    <source>{given} is no place. In {what}, give a face, edge or vertex as (part, "Face3"), or (part, point) for the face nearest that point.</source>
    <translation>{given} não é um local. Em {what}, informe uma face, uma aresta ou um vértice como (peça, "Face3"), ou (peça, ponto) para a face mais próxima desse ponto.</translation>
  </message>
  <message>
    <source>{given}; at zero margin, {allowed}</source>
    <translation>{given}; com margem zero, {allowed}</translation>
  </message>
  <message>
    <source>{handbook} lists no tension allowable for rivets, which are meant for shear. The shank's strength stands in: give a tested one as rated_tension.</source>
    <translation>O {handbook} não dá tração admissível para rebites, que se destinam ao cisalhamento. Usa-se a resistência da haste: informe um valor de ensaio em rated_tension.</translation>
  </message>
  <message>
    <source>{key} of "{name}"</source>
    <translation>{key} de "{name}"</translation>
  </message>
  <message>
    <source>{labels}: {count} shared hole(s)</source>
    <translation>{labels}: {count} furo(s) em comum</translation>
  </message>
  <message>
    <source>{length} long; rows: {rows}; widest pitch {pitch}</source>
    <translation>{length} de comprimento; fileiras: {rows}; maior passo {pitch}</translation>
  </message>
  <message>
    <source>{low} to {high}</source>
    <translation>{low} a {high}</translation>
  </message>
  <message>
    <source>{margin} or more</source>
    <translation>{margin} ou mais</translation>
  </message>
  <message>
    <source>{material} has no bearing strengths. Give a Material with bearing_strength_15 and bearing_strength_20.</source>
    <translation>{material} não tem resistências ao esmagamento. Informe um Material com bearing_strength_15 e bearing_strength_20.</translation>
  </message>
  <message>
    <source>{material} has no driven shear strength, so 0.6 of its tensile strength is taken. Give rivet_shear_strength.</source>
    <translation>{material} não tem resistência ao cisalhamento após a cravação; adota-se 0.6 da resistência à tração. Informe rivet_shear_strength.</translation>
  </message>
  <message>
    <source>{material} is taken with fy = {fy} and fu = {fu} ({source}).</source>
    <translation>Para {material}, adotam-se fy = {fy} e fu = {fu} ({source}).</translation>
  </message>
  <message>
    <source>{measured} of the seam has no rivet, and a tight one allows {limit}.</source>
    <translation>{measured} da costura não tem rebite, e uma costura estanque admite {limit}.</translation>
  </message>
  <message>
    <source>{mode} carries {percent} % of the load.</source>
    <translation>a verificação de {mode} admite {percent} % da carga.</translation>
  </message>
  <message>
    <source>{moment} about {direction}</source>
    <translation>{moment} em torno de {direction}</translation>
  </message>
  <message>
    <source>{names} acts on one seam, with no supports stated. Select a hole of that seam, or give loads instead.</source>
    <translation>{names} atua em uma costura, sem apoios informados. Selecione um furo dessa costura ou informe cargas (loads).</translation>
  </message>
  <message>
    <source>{names} are curved, and loads and supports need flat walls. Give force, line_load or pressure instead.</source>
    <translation>{names} são curvas, e cargas e apoios precisam de paredes planas. Informe force, line_load ou pressure.</translation>
  </message>
  <message>
    <source>{names} are flat, so a pressure gives them no load. Give shell_diameter if they stand for the lengthwise seam of a shell.</source>
    <translation>{names} são planas, e uma pressão não as carrega. Informe shell_diameter se elas representam a costura longitudinal de uma casca.</translation>
  </message>
  <message>
    <source>{names} are not a flat web with parts riveted to it, which shear_force needs. Give the web as held, or give the shear flow as a line_load with its direction.</source>
    <translation>{names} não formam uma alma plana com peças rebitadas a ela, como shear_force exige. Indique a alma como fixa (held) ou informe o fluxo de cisalhamento como line_load, com a sua direção.</translation>
  </message>
  <message>
    <source>{names} are taken to act together, yet they run off in opposite directions. If this is a lap with a packing, make one of them loaded and the other held.</source>
    <translation>Admite-se que {names} atuam em conjunto, mas elas seguem em sentidos opostos. Se for uma junta sobreposta com enchimento, indique uma como carregada e a outra como fixa.</translation>
  </message>
  <message>
    <source>{names} are {distances} apart. Move them into contact, or add the plate that lies between them.</source>
    <translation>{names} estão afastadas em {distances}. Ponha-as em contato ou acrescente a chapa que fica entre elas.</translation>
  </message>
  <message>
    <source>{names} are {gap} apart at their holes. Move them into contact, or add the plate that lies between them.</source>
    <translation>{names} estão afastadas em {gap} junto aos furos. Ponha-as em contato ou acrescente a chapa que fica entre elas.</translation>
  </message>
  <message>
    <source>{names} cannot act together. Keep one, or make each a load case.</source>
    <translation>{names} não podem atuar em conjunto. Mantenha uma das cargas ou faça de cada uma um caso de carga.</translation>
  </message>
  <message>
    <source>{names} cannot be both loaded and held. Give each plate one role.</source>
    <translation>Não é possível indicar {names} como carregada e fixa ao mesmo tempo. Dê uma só função a cada chapa.</translation>
  </message>
  <message>
    <source>{names} cannot be recomputed. Repair or delete that.</source>
    <translation>Não é possível recalcular {names}. Corrija ou exclua.</translation>
  </message>
  <message>
    <source>{names} counts in the beam's section, and has none of these rivets. Give it a seam of its own.</source>
    <translation>{names} conta na seção da viga e não tem nenhum destes rebites. Crie uma costura para essa peça.</translation>
  </message>
  <message>
    <source>{names} ends within the overlap, so it is taken as a packing or doubler, and the rivets are in single shear. If it carries load, name the loaded and held plates.</source>
    <translation>{names} termina dentro da sobreposição; por isso, é considerada chapa de enchimento ou de reforço, e os rebites ficam em corte simples. Se ela transmite carga, indique as chapas carregadas e as fixas.</translation>
  </message>
  <message>
    <source>{names} form {count} separate joints. Select the plates of one, or let "Find joints" list them.</source>
    <translation>{names} formam {count} ligações separadas. Selecione as chapas de uma delas ou use "Localizar ligações" para listá-las.</translation>
  </message>
  <message>
    <source>{names} has no one direction away from the joint. Give the force as a vector, such as force=(0, -16000, 0).</source>
    <translation>Em {names} não há uma direção única de afastamento da ligação. Informe a força como vetor, por exemplo force=(0, -16000, 0).</translation>
  </message>
  <message>
    <source>{names} have holes {distance} out of line, and share none.</source>
    <translation>{names} têm furos desalinhados em {distance} e nenhum em comum.</translation>
  </message>
  <message>
    <source>{names} lies along it and is not among the plates, so I and Q may be wrong. Add it to them, or give second_moment and first_moment.</source>
    <translation>{names} acompanha a viga e não está entre as chapas, e por isso I e Q podem estar errados. Inclua essa peça ou informe second_moment e first_moment.</translation>
  </message>
  <message>
    <source>{names} meet in {count} planes, and each is a joint. Select a hole of the one you mean, or let "Find joints" list them.</source>
    <translation>{names} se encontram em {count} planos, e cada um é uma ligação. Selecione um furo da que você quer ou use "Localizar ligações" para listá-las.</translation>
  </message>
  <message>
    <source>{names} overlap by {depth}: they occupy the same space. Move one so that their faces touch.</source>
    <translation>{names} se interpenetram em {depth}: ocupam o mesmo espaço. Mova uma delas para que as faces se toquem.</translation>
  </message>
  <message>
    <source>{names} overlap by {distance} and are not a joint.</source>
    <translation>{names} se interpenetram em {distance} e não formam uma ligação.</translation>
  </message>
  <message>
    <source>{names} overlap: they occupy the same space. Move one so that their faces touch.</source>
    <translation>{names} se interpenetram: ocupam o mesmo espaço. Mova uma delas para que as faces se toquem.</translation>
  </message>
  <message>
    <source>{names} share a hole {grip:.1f} diameters long: a pin's, too long for a rivet.</source>
    <translation>{names} têm em comum um furo com {grip:.1f} diâmetros de comprimento: é de pino, longo demais para um rebite.</translation>
  </message>
  <message>
    <source>{names} share no hole</source>
    <translation>{names} não têm furo em comum</translation>
  </message>
  <message>
    <source>{name} (guessed)</source>
    <translation>{name} (suposição)</translation>
  </message>
  <message>
    <source>{name} is not a Rivet joint, pattern or seam. Pass what make_joint, make_pattern or make_seam gave.</source>
    <translation>{name} não é uma ligação, um padrão ou uma costura do Rivet. Passe o que make_joint, make_pattern ou make_seam devolveu.</translation>
  </message>
  <message>
    <source>{name} lists {count} values for {plates} plates. Give one for all, or one for each.</source>
    <translation>{name} tem {count} valores para {plates} chapas. Informe um para todas ou um para cada.</translation>
  </message>
  <message>
    <source>{name} names plate {stray}, but the plates are numbered 1 to {count}.</source>
    <translation>{name} cita a chapa {stray}, mas as chapas são numeradas de 1 a {count}.</translation>
  </message>
  <message>
    <source>{name}, back</source>
    <translation>{name}, atrás</translation>
  </message>
  <message>
    <source>{name}, front</source>
    <translation>{name}, na frente</translation>
  </message>
  <message>
    <source>{option} does not apply to {extension} files. Leave it out.</source>
    <translation>{option} não se aplica a arquivos {extension}. Omita essa opção.</translation>
  </message>
  <message>
    <source>{origin} gives "{name}" in both {first} and {second}. Keep one unit.</source>
    <translation>{origin} informa "{name}" em {first} e também em {second}. Mantenha uma unidade.</translation>
  </message>
  <message>
    <source>{origin} has no header row. Name its columns from: {columns}.</source>
    <translation>{origin} não tem linha de cabeçalho. Dê às colunas nomes dentre: {columns}.</translation>
  </message>
  <message>
    <source>{origin} has two columns for "{name}". Keep one.</source>
    <translation>{origin} tem duas colunas para "{name}". Mantenha uma.</translation>
  </message>
  <message>
    <source>{origin} holds no load. Give at least one.</source>
    <translation>{origin} não contém carga. Informe ao menos uma.</translation>
  </message>
  <message>
    <source>{origin} is too large a sheet. Delete what lies outside the table, or split the table.</source>
    <translation>{origin} é uma planilha grande demais. Exclua o que está fora da tabela ou divida a tabela.</translation>
  </message>
  <message>
    <source>{origin}, cell {address}</source>
    <translation>{origin}, célula {address}</translation>
  </message>
  <message>
    <source>{origin}, row {line}</source>
    <translation>{origin}, linha {line}</translation>
  </message>
  <message>
    <source>{origin}, row {line}, looks like a row of totals. Remove it, or give it another name if it is meant.</source>
    <translation>{origin}, linha {line}, parece uma linha de totais. Remova-a ou, se for intencional, dê-lhe outro nome.</translation>
  </message>
  <message>
    <source>{peak} = {factor:.2f} × {nominal}; bearing {bearing}, bypass {bypass}; closed form {estimate}</source>
    <translation>{peak} = {factor:.2f} × {nominal}; esmagamento {bearing}, carga passante {bypass}; fórmula fechada {estimate}</translation>
  </message>
  <message>
    <source>{place} gives "{key}" both whole and in components. Keep one.</source>
    <translation>{place} informa "{key}" por inteiro e também em componentes. Mantenha só uma forma.</translation>
  </message>
  <message>
    <source>{place} has a negative pressure. Only internal pressure is checked: leave it out.</source>
    <translation>{place} tem pressão negativa. Só a pressão interna é verificada: omita-a.</translation>
  </message>
  <message>
    <source>{place} has a number format that scales it, or adds words that are not its unit. Clear the format, and put the unit in the column's heading, in brackets.</source>
    <translation>{place} tem um formato de número que muda a sua escala ou acrescenta palavras que não são a sua unidade. Limpe o formato e ponha a unidade no cabeçalho da coluna, entre parênteses.</translation>
  </message>
  <message>
    <source>{place} has no load. Give one, or remove the case.</source>
    <translation>{place} não tem carga. Informe uma ou remova o caso.</translation>
  </message>
  <message>
    <source>{place} has no unit, and the table mentions "{unit}" elsewhere. Put the unit in the column's heading, in brackets.</source>
    <translation>{place} não tem unidade, e a tabela menciona "{unit}" em outro lugar. Ponha a unidade no título da coluna, entre parênteses.</translation>
  </message>
  <message>
    <source>{place} holds "{cell}" under no heading. If a decimal comma split a number, put the number in quotes or separate the columns with semicolons.</source>
    <translation>{place} contém "{cell}" em coluna sem título. Se uma vírgula decimal dividiu um número, ponha-o entre aspas ou separe as colunas com ponto e vírgula.</translation>
  </message>
  <message>
    <source>{place} holds a date or a time. Format the cell as a number, and type its value again.</source>
    <translation>{place} contém uma data ou uma hora. Formate a célula como número e digite o valor de novo.</translation>
  </message>
  <message>
    <source>{place} holds a formula whose result was not saved. Open the file in a spreadsheet program, recalculate all of it, and save it.</source>
    <translation>{place} contém uma fórmula cujo resultado não foi salvo. Abra o arquivo em um programa de planilhas, recalcule tudo e salve.</translation>
  </message>
  <message>
    <source>{place} holds the error "{error}". Repair its formula, or type its value.</source>
    <translation>{place} contém o erro "{error}". Corrija a fórmula ou digite o valor.</translation>
  </message>
  <message>
    <source>{place} is empty. Fill in its "{column}".</source>
    <translation>{place}: falta o valor. Preencha "{column}".</translation>
  </message>
  <message>
    <source>{place} is merged across columns. Unmerge it, and give each column its own value.</source>
    <translation>{place} está mesclada entre colunas. Desfaça a mesclagem e dê a cada coluna o seu próprio valor.</translation>
  </message>
  <message>
    <source>{place} stands under the unknown heading "{heading}". {cure}</source>
    <translation>{place} está sob o título desconhecido "{heading}". {cure}</translation>
  </message>
  <message>
    <source>{place}: loads is a list with a value for each load, or a dict by name.</source>
    <translation>{place}: loads é uma lista com um valor para cada carga, ou um dicionário por nome.</translation>
  </message>
  <message>
    <source>{place}: the "{mark}" in "{typed}" could mark decimals or thousands. Write {digits} for thousands, or add a fourth decimal.</source>
    <translation>{place}: o sinal "{mark}" em "{typed}" pode separar decimais ou milhares. Escreva {digits} para milhares ou acrescente uma quarta casa decimal.</translation>
  </message>
  <message>
    <source>{place}: write each length with its grips, as "8:3.5-5".</source>
    <translation>{place}: escreva cada comprimento com a sua faixa de pega, como "8:3.5-5".</translation>
  </message>
  <message>
    <source>{plates}
Holes: {count} of {size}, grip {grip}</source>
    <translation>{plates}
Furos: {count} de {size}, pega de {grip}</translation>
  </message>
  <message>
    <source>{plate} drilled</source>
    <translation>{plate} com furos</translation>
  </message>
  <message>
    <source>{plate}, plane {number}</source>
    <translation>{plate}, plano {number}</translation>
  </message>
  <message>
    <source>{plate}, wall {seen}</source>
    <translation>{plate}, parede {seen}</translation>
  </message>
  <message>
    <source>{plate}, {thickness} thick</source>
    <translation>{plate}, espessura de {thickness}</translation>
  </message>
  <message>
    <source>{prop} must be finite, not {value}.</source>
    <translation>{prop} deve ter valor finito, e não {value}.</translation>
  </message>
  <message>
    <source>{prop} of "{label}" comes from {expression}, which FreeCAD cannot work out. Correct or remove that expression.</source>
    <translation>{prop} de "{label}" vem de {expression}, que o FreeCAD não consegue calcular. Corrija ou remova essa expressão.</translation>
  </message>
  <message>
    <source>{prop} of "{label}" comes from {expression}, which is not {kind}. Give it a unit, as in "={example}".</source>
    <translation>{prop} de "{label}" vem de {expression}, que não é {kind}. Dê-lhe uma unidade, como em "={example}".</translation>
  </message>
  <message>
    <source>{prop} of "{label}" is a plain number in {unit}, and {expression} has a unit. Divide it by ({divisor}).</source>
    <translation>{prop} de "{label}" é um número puro, em {unit}, e {expression} tem unidade. Divida por ({divisor}).</translation>
  </message>
  <message>
    <source>{rivet}, hole Ø{hole}</source>
    <translation>{rivet}, furo Ø{hole}</translation>
  </message>
  <message>
    <source>{size} along {direction}</source>
    <translation>{size} na direção {direction}</translation>
  </message>
  <message>
    <source>{source}, on the hollow section</source>
    <translation>{source}, na seção vazada</translation>
  </message>
  <message>
    <source>{source}, which holds only up to {thickest}</source>
    <translation>{source}, válido apenas até {thickest}</translation>
  </message>
  <message>
    <source>{source}, with shear lag</source>
    <translation>{source}, com o efeito de shear lag</translation>
  </message>
  <message>
    <source>{stress} in "{plate}" at {place}</source>
    <translation>{stress} em "{plate}", em {place}</translation>
  </message>
  <message>
    <source>{subject}. Rivet looks for round through holes in line, not slots, blind holes or large bores. Drill them, or let "Place rivets" (make_pattern) do it.</source>
    <translation>{subject}. O Rivet procura furos redondos, passantes e alinhados, e não oblongos, furos cegos ou grandes aberturas. Faça os furos ou deixe que "Dispor rebites" (make_pattern) os faça.</translation>
  </message>
  <message>
    <source>{subject}: the holes at {place} are {distance} out of line. Line them up.</source>
    <translation>{subject}: os furos em {place} estão desalinhados em {distance}. Alinhe-os.</translation>
  </message>
  <message>
    <source>{subject}: {names} is too small round its hole to be a plate, and is taken as a washer or nut. Select plates.</source>
    <translation>{subject}: em {names} há pouco material em torno do furo para ser uma chapa, e a peça é considerada arruela ou porca. Selecione chapas.</translation>
  </message>
  <message>
    <source>{tables}, in {folder}</source>
    <translation>{tables}, em {folder}</translation>
  </message>
  <message>
    <source>{title}{place} is {measured} where {rule} asks for {limit} ({ids}).</source>
    <translation>{title}{place}: {measured}, mas {rule} exige {limit} ({ids}).</translation>
  </message>
  <message>
    <source>{verdict}: margin {margin}</source>
    <translation>{verdict}: margem {margin}</translation>
  </message>
  <message>
    <source>{verdict}: this joint could not be checked</source>
    <translation>{verdict}: não foi possível verificar esta ligação</translation>
  </message>
  <message>
    <source>{what} lists {count} values for {plates} plates. Give one for each.</source>
    <translation>{what} tem {count} valores para {plates} chapas. Informe um para cada.</translation>
  </message>
  <message>
    <source>{what} must be True or False, not {given!r}.</source>
    <translation>{what} deve ser True ou False, e não {given!r}.</translation>
  </message>
  <message>
    <source>{what} must be a FreeCAD.Vector or three numbers, not {value!r}.</source>
    <translation>{what} deve ser um FreeCAD.Vector ou três números, e não {value!r}.</translation>
  </message>
  <message>
    <source>{what} must be a name such as "S235", or a Material, not {given!r}.</source>
    <translation>{what} deve ser um nome, como "S235", ou um Material, e não {given!r}.</translation>
  </message>
  <message>
    <source>{what} must be a whole number from 1 up, not {given!r}.</source>
    <translation>{what} deve ser um número inteiro a partir de 1, e não {given!r}.</translation>
  </message>
  <message>
    <source>{what} must be finite, such as "{example}", not {value}.</source>
    <translation>{what} deve ter valor finito, como "{example}", e não {value}.</translation>
  </message>
  <message>
    <source>{what} must be greater than zero, and is {given}.</source>
    <translation>{what} deve ser maior que zero, e vale {given}.</translation>
  </message>
  <message>
    <source>{what} must be greater than zero, such as "{example}", not {value}.</source>
    <translation>{what} deve ser maior que zero, como "{example}", e não {value}.</translation>
  </message>
  <message>
    <source>{what} must be {kind}, such as "{example}", not {value!r}.</source>
    <translation>{what} deve ser {kind}, como "{example}", e não {value!r}.</translation>
  </message>
  <message>
    <source>{what} must be {kind}, such as "{example}". "{value}" has the wrong unit.</source>
    <translation>{what} deve ser {kind}, como "{example}". "{value}" tem a unidade errada.</translation>
  </message>
  <message>
    <source>{what} must lie between {least:g} and {most:g}, and is {given}.</source>
    <translation>{what} deve ficar entre {least:g} e {most:g}, e vale {given}.</translation>
  </message>
  <message>
    <source>{what} must not be negative, and is {given}.</source>
    <translation>{what} não pode ter valor negativo, e vale {given}.</translation>
  </message>
  <message>
    <source>{what} names "{source}", which is not one of the plates. Add it to them.</source>
    <translation>{what} cita "{source}", que não é uma das chapas. Acrescente-a a elas.</translation>
  </message>
  <message>
    <source>{what}: "{text}" could hold decimals or thousands. Write {value} or {digits}.</source>
    <translation>{what}: "{text}" pode indicar decimais ou milhares. Escreva {value} ou {digits}.</translation>
  </message>
  <message>
    <source>{what}: cannot read "{text}". Write {kind}, such as "{example}".</source>
    <translation>{what}: não é possível ler "{text}". Escreva {kind}, como "{example}".</translation>
  </message>
  <message>
    <source>{what}: the comma in "{text}" could mark decimals or thousands. Write {value} or {digits}.</source>
    <translation>{what}: a vírgula em "{text}" pode separar decimais ou milhares. Escreva {value} ou {digits}.</translation>
  </message>
</context>
<context>
  <name>Rivet_CheckJoint</name>
  <message>
    <source>Check joint</source>
    <translation>Verificar ligação</translation>
  </message>
  <message>
    <source>Check the rivets in the holes that the selected plates share</source>
    <translation>Verifica os rebites nos furos comuns às chapas selecionadas</translation>
  </message>
</context>
<context>
  <name>Rivet_Drawing</name>
  <message>
    <source>Drawing page</source>
    <translation>Folha de desenho</translation>
  </message>
  <message>
    <source>Make a TechDraw page with the callout and the pattern's dimensions</source>
    <translation>Cria uma folha do TechDraw com a chamada dos rebites e as cotas do padrão</translation>
  </message>
</context>
<context>
  <name>Rivet_DrillTable</name>
  <message>
    <source>Drill table</source>
    <translation>Tabela de furação</translation>
  </message>
  <message>
    <source>List the holes to drill, in a spreadsheet or a CSV file</source>
    <translation>Lista os furos a executar, em uma planilha ou em um arquivo CSV</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_aircraft_skin_lap</name>
  <message>
    <source>Aircraft skin lap</source>
    <translation>Junta de revestimento aeronáutico</translation>
  </message>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_boiler_seam</name>
  <message>
    <source>Boiler seam</source>
    <translation>Costura de caldeira</translation>
  </message>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_butt_splice</name>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Butt splice</source>
    <translation>Emenda de topo</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_cleated_beam</name>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Cleated beam</source>
    <translation>Viga com cantoneiras</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_eccentric_gusset</name>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Eccentric gusset</source>
    <translation>Chapa de nó excêntrica</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_truss_node</name>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Truss node</source>
    <translation>Nó de treliça</translation>
  </message>
</context>
<context>
  <name>Rivet_Example_wing_spar</name>
  <message>
    <source>Build this example in a new document</source>
    <translation>Cria este exemplo em um novo documento</translation>
  </message>
  <message>
    <source>Wing spar</source>
    <translation>Longarina de asa</translation>
  </message>
</context>
<context>
  <name>Rivet_FillHoles</name>
  <message>
    <source>Fill holes</source>
    <translation>Preencher furos</translation>
  </message>
  <message>
    <source>Put rivets in the plates' shared holes, or at the points of a selected sketch</source>
    <translation>Põe rebites nos furos comuns às chapas ou nos pontos de um esboço selecionado</translation>
  </message>
</context>
<context>
  <name>Rivet_FindJoints</name>
  <message>
    <source>Find joints</source>
    <translation>Localizar ligações</translation>
  </message>
  <message>
    <source>List the parts that share holes, in the selection or the whole document</source>
    <translation>Lista as peças com furos em comum, na seleção ou em todo o documento</translation>
  </message>
</context>
<context>
  <name>Rivet_JointTable</name>
  <message>
    <source>Joint table</source>
    <translation>Tabela de ligações</translation>
  </message>
  <message>
    <source>Show every joint of the document with its verdict, the worst first</source>
    <translation>Mostra todas as ligações do documento com o seu parecer, a pior primeiro</translation>
  </message>
</context>
<context>
  <name>Rivet_Json</name>
  <message>
    <source>Results as JSON</source>
    <translation>Resultados em JSON</translation>
  </message>
  <message>
    <source>Write every result in a file for other programs</source>
    <translation>Grava todos os resultados em um arquivo para outros programas</translation>
  </message>
</context>
<context>
  <name>Rivet_PlaceRivets</name>
  <message>
    <source>Design a rivet pattern for a load, and drill the selected plates</source>
    <translation>Dimensiona um padrão de rebites para uma carga e fura as chapas selecionadas</translation>
  </message>
  <message>
    <source>Place rivets</source>
    <translation>Dispor rebites</translation>
  </message>
</context>
<context>
  <name>Rivet_Reattach</name>
  <message>
    <source>Bring back to life the joints of a document that was saved without Rivet</source>
    <translation>Reativa as ligações de um documento que foi salvo sem o Rivet</translation>
  </message>
  <message>
    <source>Reattach</source>
    <translation>Reativar</translation>
  </message>
</context>
<context>
  <name>Rivet_Report</name>
  <message>
    <source>Calculation report</source>
    <translation>Memória de cálculo</translation>
  </message>
  <message>
    <source>Write the calculation of a joint or the document, as PDF or HTML</source>
    <translation>Grava a memória de cálculo de uma ligação ou do documento, em PDF ou HTML</translation>
  </message>
</context>
<context>
  <name>Rivet_RivetList</name>
  <message>
    <source>List the rivets to order, in a spreadsheet or a CSV file</source>
    <translation>Lista os rebites a comprar, em uma planilha ou em um arquivo CSV</translation>
  </message>
  <message>
    <source>Rivet list</source>
    <translation>Lista de rebites</translation>
  </message>
</context>
<context>
  <name>Rivet_Seam</name>
  <message>
    <source>Lay rows of rivets along an edge, a wire or a sketch</source>
    <translation>Dispõe fileiras de rebites ao longo de uma aresta, um arame ou um esboço</translation>
  </message>
  <message>
    <source>Rivet seam</source>
    <translation>Costura rebitada</translation>
  </message>
</context>
<context>
  <name>Rivet_StressMap</name>
  <message>
    <source>Show the stress in the plates, and its peak at each hole</source>
    <translation>Mostra as tensões nas chapas e o pico em cada furo</translation>
  </message>
  <message>
    <source>Stress map</source>
    <translation>Mapa de tensões</translation>
  </message>
</context>
<context>
  <name>Rivet_Study</name>
  <message>
    <source>Compare diameters, pitches, counts or arrangements, and apply one</source>
    <translation>Compara diâmetros, passos, quantidades ou disposições, e aplica um deles</translation>
  </message>
  <message>
    <source>Study</source>
    <translation>Estudo</translation>
  </message>
</context>
<context>
  <name>Rivet_Template</name>
  <message>
    <source>Drilling template</source>
    <translation>Gabarito de furação</translation>
  </message>
  <message>
    <source>Write the plates and their holes at 1:1, as a DXF file</source>
    <translation>Grava as chapas e os seus furos em escala 1:1, em um arquivo DXF</translation>
  </message>
</context>
<context>
  <name>Rivet_Workshop</name>
  <message>
    <source>Bolts, welds and punching</source>
    <translation>Parafusos, soldas e puncionamento</translation>
  </message>
  <message>
    <source>Size the bolts or the weld that would do instead, or the force of a press</source>
    <translation>Dimensiona os parafusos ou a solda equivalentes, ou a força de uma prensa</translation>
  </message>
</context>
<context>
  <name>Workbench</name>
  <message>
    <source>Check and design riveted joints</source>
    <translation>Verifica e dimensiona ligações rebitadas</translation>
  </message>
  <message>
    <source>Examples</source>
    <translation>Exemplos</translation>
  </message>
</context>
</TS>
