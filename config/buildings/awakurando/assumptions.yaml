- ja: 原計算書の見付面積は 1 面だけです。これを X、Y 両方向に用い、三角形の部分を上段、帯の部分を下段に割り当てたのは本計算の仮定です。
  en: >-
    The published calculation gives one area facing the wind. Using it along both X and Y, with its triangle
    on the upper tier and its band on the lower, is our assumption.
- ja: 壁の寸法は原計算書の節によって異なります。高さは 7-3（M12 は 4-2 の 4,868 mm）、下段の長さは 5-1 の値を用いました。7-3 では W5 が 7,303 mm、M6 が 4,034 mm、5-1 では M6 の高さが 1,733 mm です。
  en: >-
    The published sections differ on some wall sizes. We take the heights of 7-3 (for M12, the 4,868 mm of 4-2)
    and the lower lengths of 5-1. Section 7-3 has W5 7,303 mm and M6 4,034 mm long; 5-1 has M6 1,733 mm high.
- ja: 下段のパネルの中心を上段と同じ位置としたこと、大版パネル架構を②としたことは本計算の仮定です。
  en: That each lower panel is centred under the upper one, and that the large panels are of type 2, are our assumptions.
