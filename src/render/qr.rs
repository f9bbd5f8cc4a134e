//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

/// The white border that a scanner needs, in modules.
const QUIET_ZONE: i32 = 4;

/// `None` if the text does not fit in any code.
pub fn svg(text: &str) -> Option<String> {
    let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let dark = (0..code.size().pow(2))
        .map(|index| (index % code.size(), index / code.size()))
        .filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    Some(format!(
        "<svg viewBox=\"0 0 {side} {side}\" role=\"img\" aria-label=\"QR code of the link\" \
         shape-rendering=\"crispEdges\"><path fill=\"#fff\" d=\"M0 0h{side}v{side}H0z\"/><path \
         d=\"{path}\"/></svg>"
    ))
}
